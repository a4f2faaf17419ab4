// Modules are compiled with no type check, so a name from another library fails only when it is called.

/** By the end of what was called: what to write here. The compiler may put a number after a variable's name. */
const ADVICE: [called: RegExp, advice: string][] = [
  [
    /\baction\d*\.(finish\w*|getArguments?|(form|update|set)Result)$/,
    'The parameters are doProgram(action, event), in that order.',
  ],
  [/\b(context|action|logger)\d*\.[A-Z]\w+$/, 'Methods are named in camelCase, as in generateNode.'],
  [/\.size$/, 'size is a property: write it without ().'],
  [/\.logger\.(warn|log)$/, 'A logger has debug, info, warning and error.'],
  [/\.generateBySCsText$/, 'It is generateByScsText here.'],
  [/\.create(Node|Link)$/, 'They are generateNode and generateLink here.'],
  [/\.(create|generate)(Edge|Arc)$/, 'It is generateConnector here.'],
  [/context\.(forEach|iterator[35])$/, 'Use for…of over createIterator3 or createIterator5.'],
  [
    /\.get(OtherElement|SubscriptionElement|Connector|Arc|Edge)$/,
    'An event has the properties subscriptionElement, connector and otherElement.',
  ],
  [/\.isValid$/, 'An address is a number, and 0 means "none". To ask memory, use context.isElement.'],
];

/** An error's message, with what to do if it is about a call that users of sc-machine are likely to try. */
export function withAdvice(message: string): string {
  const called = /^(\S+) is not a function/.exec(message)?.[1];
  const advice = called && ADVICE.find(([pattern]) => pattern.test(called))?.[1];
  return advice ? `${message}. ${advice}` : message;
}
