import { describe, expect, it } from 'vitest';
import { parse } from '../../main/scs/parser.ts';
import { groupDeprecations, renderDiagnostic } from '../../main/scs/render-diagnostic.ts';
import { applyEdits } from '../../main/scs/text-edits.ts';
import { compile, problemsOf } from './support.ts';

describe('a common slip gives one message, and a fix that mends it', () => {
  it.each([
    ['a -> b;\nc -> d;;', '1:7 single-semicolon', 'a -> b;;\nc -> d;;'],
    ['a -> b;\n@c = [x];;', '1:7 single-semicolon', 'a -> b;;\n@c = [x];;'],
    ['a -> b (* <- k; *);;', '1:15 single-semicolon', 'a -> b (* <- k;; *);;'],
    ['a -> b;;\n  => c;;', '2:3 double-semicolon', 'a -> b;\n  => c;;'],
    ['a -> b;;\n  c;;', '2:3 double-semicolon', 'a -> b;\n  c;;'],
    ['a -> {b;; c};;', '1:8 double-semicolon', 'a -> {b; c};;'],
    ['a -> {b; c;};;', '1:11 stray-semicolon', 'a -> {b; c};;'],
    ['a -> b;;;', '1:9 stray-semicolon', 'a -> b;;'],
    ['a -> b\nc -> d;;', '1:7 missing-terminator', 'a -> b;;\nc -> d;;'],
    ['a -> nrel_b\nc -> d;;', '1:12 missing-terminator', 'a -> nrel_b;;\nc -> d;;'],
    ['a -> b\n  => c;;', '2:3 missing-semicolon', 'a -> b;\n  => c;;'],
    ['a -> b\n  c;;', '2:3 missing-semicolon', 'a -> b;\n  c;;'],
    ['a -> {b c};;', '1:9 missing-semicolon', 'a -> {b; c};;'],
    ['a => nrel_kin\n  b; c;;', '1:6 missing-colon', 'a => nrel_kin:\n  b; c;;'],
    ['s = [* a -> [x;; *];;', '1:13 unclosed-text', 's = [* a -> [x];; *];;'],
    ['a -> b (* -> c (* <- k;;\n;; *);;', '1:16 unclosed-bracket', 'a -> b (* -> c (* <- k;; *)\n;; *);;'],
    [
      'a -> b (* <- k;;\n; c (* <- k;; *);;',
      '1:8 unclosed-bracket',
      'a -> b (* <- k;; *)\n; c (* <- k;; *);;',
    ],
    ['s = [* a -> b;;\n;;\nc -> d;;', '1:5 unclosed-bracket', 's = [* a -> b;; *]\n;;\nc -> d;;'],
    ['a -> {b; c; => d;;', '1:6 unclosed-bracket', 'a -> {b; c}; => d;;'],
    ['a => nrel_name [x];;', '1:6 missing-colon', 'a => nrel_name: [x];;'],
    ['a -> [x;;\nb -> [y];;', '1:6 unclosed-text', 'a -> [x];;\nb -> [y];;'],
    ['a -> [x (* <- k;; *);;', '1:6 unclosed-text', 'a -> [x] (* <- k;; *);;'],
    ['a -> ![x];;', '1:6 unclosed-text', 'a -> ![x]!;;'],
    ['a -> b (* <- k;; ;;\nc -> d;;', '1:8 unclosed-bracket', 'a -> b (* <- k;; *) ;;\nc -> d;;'],
    ['a -> b (* <- k;;\nc -> d;;', '1:8 unclosed-bracket', 'a -> b (* <- k;; *);;\nc -> d;;'],
    ['s = [*\n  a -> b;;\n', '1:5 unclosed-bracket', 's = [*\n  a -> b;; *];;\n'],
    ['a -> {b; c;;\nd -> e;;', '1:6 unclosed-bracket', 'a -> {b; c};;\nd -> e;;'],
    ['a -> b (* <- k;; );;', '1:18 wrong-bracket', 'a -> b (* <- k;; *);;'],
    ['a -> [x] <- k;; -> c;; *); d;;', '1:10 unopened-bracket', 'a -> [x] (* <- k;; -> c;; *); d;;'],
    ['a -> b (* -> c <- k;; *);; *);;', '1:16 unopened-bracket', 'a -> b (* -> c (* <- k;; *);; *);;'],
    ['a -> b ( <- k;; *);;', '1:8 unopened-bracket', 'a -> b (* <- k;; *);;'],
    ['a -> b ( * <- k;; *);;', '1:8 split-mark', 'a -> b (* <- k;; *);;'],
    ['a -> "http://x;;', '1:6 unclosed-url', 'a -> "http://x";;'],
    ['a -> [m[1]];;', '1:8 unescaped-bracket', 'a -> [m\\[1\\]];;'],
    ['a -> [C:\\dir];;', '1:9 unknown-escape', 'a -> [C:\\\\dir];;'],
    ['c\u0430t -> a;;', '1:2 look-alike-letter', 'cat -> a;;'],
    ['\u0441at -> a;;', '1:1 look-alike-letter', 'cat -> a;;'],
    ['big-cat -> a;;', '1:1 hyphen-in-identifier', 'big_cat -> a;;'],
    ['a\u00a0-> b;;', '1:2 unusual-space', 'a -> b;;'],
    ['a -> b\u200b;;', '1:7 invisible-character', 'a -> b;;'],
    ['a –> b;;', '1:3 typographic-dash', 'a -> b;;'],
    ['a <— b;;', '1:3 typographic-dash', 'a <- b;;'],
    ['a --> b;;', '1:3 unknown-connector', 'a -> b;;'],
    ['a -> “http://x”;;', '1:6 typographic-quote', 'a -> "http://x";;'],
    ['a -> …;;', '1:6 typographic-ellipsis', 'a -> ...;;'],
    ["a -> 'x';;", '1:6 single-quotes', 'a -> [x];;'],
    ['a -> "x";;', '1:6 not-a-url', 'a -> [x];;'],
    ['a -> b, c;;', '1:7 comma', 'a -> b; c;;'],
    ['# birds\na -> b;;', '1:1 hash-comment', '// birds\na -> b;;'],
    ['a _<- b; _<- c;;', '1:3 deprecated', 'a <-_ b; <-_ c;;'],
  ])('%j', (text, problem, mended) => {
    expect(problemsOf(text)).toEqual([problem]);
    const [{ fixes, message }] = compile(text).diagnostics;
    expect(applyEdits(text, fixes![0].edits)).toBe(mended);
    expect(problemsOf(mended)).toEqual([]);
    expect(message.ru).toMatch(/[а-я]/);
  });
});

describe('other errors', () => {
  it.each([
    ['cat -> ;;', '1:8 missing-target'],
    ['a -> b;; *];;', '1:10 unopened-bracket'],
    ['a;;', '1:2 unexpected-token'],
    ['кот -> a;;', '1:1 non-latin-identifier'],
    ['a -> b $;;', '1:8 stray-character'],
    ['s = [* a -> b;; ];;\nc -> d;;', '1:17 stray-bracket'],
    ['a -> два слова];;', '1:15 stray-bracket'],
    ['a -> b;; /* open', '1:10 unclosed-comment'],
    ['a -> b;;\n<<<<<<< ours\nc -> d;;\n=======\nc -> e;;\n>>>>>>> theirs\n', '2:1 merge-conflict'],
    ['a = b;;', '1:5 invalid-naming'],
    ['a -> {};;', '1:6 empty-brackets'],
    ['a (* -> b;; *);;', '1:3 block-on-subject'],
    ['a -> r: b; q: c;;', '1:12 misplaced-attribute'],
    ['a -> ...: b;;', '1:6 invalid-attribute'],
    ['a -> ([x] -> b);;', '1:7 invalid-pair-end'],
    ['a | b | c;;', '1:1 invalid-triple'],
    ['sc_node#a | sc_node#b | sc_node#c;;', '1:13 not-a-connector'],
    ['sc_main_arc#m | sc_main_arc#n | sc_node#c;;', '1:13 unknown-connector-name'],
    ['a -> @later;; @later = b;;', '1:6 unknown-alias'],
    ['__ -> a;;', '1:1 invalid-identifier'],
    ['sc_node_class -> [x];;', '1:15 type-conflict'],
    ['sc_main_arc -> (a _-> b);;', '1:13 type-conflict'],
    ['sc_node_class -> r: a;;', '1:18 connector-on-typing-arc'],
    ['sc_link <- sc_node_tuple;;', '1:9 retyped-keynode'],
  ])('%j', (text, problem) => expect(problemsOf(text)).toEqual([problem]));

  it('takes merge markers and the end of a contour inside a text for content', () => {
    expect(problemsOf('a -> [\n<<<<<<< ours\n=======\n];;')).toEqual([]);
    expect(problemsOf('s = [* a -> [b;; *];; *];;')).toEqual([]);
  });
});

it('reports every faulty sentence in the order of the text, and keeps the others in the tree', () => {
  const text = 'a -> @x;;\nb -> ;;\ns = [* c => ;; d -> e;; *];;\nf -> g;;';
  expect(problemsOf(text)).toEqual(['1:6 unknown-alias', '2:6 missing-target', '3:13 missing-target']);
  expect(parse(text).statements).toHaveLength(4);
  expect(compile(text).names).toEqual(expect.arrayContaining(['e', 'g']));
});

describe('in a terminal', () => {
  const render = (text: string, language?: 'ru') =>
    renderDiagnostic(compile(text).diagnostics[0], () => text, language).split('\n');

  it('shows both places of a type conflict', () => {
    expect(render('owl <- sc_node_class;;\r\n\towl <- sc_node_tuple;;')).toEqual([
      "main.scs:2:6: error [type-conflict]: 'owl' cannot be a tuple: it is already a class.",
      '    2 | \towl <- sc_node_tuple;;',
      '      | \t    ^^',
      'main.scs:1:5: note: Here it is a class.',
      '    1 | owl <- sc_node_class;;',
      '      |     ^^',
    ]);
  });

  it('cuts a long line around the caret, and prints no control character', () => {
    const [heading, line, caret] = render(`a -> [${'x'.repeat(500)}\u001b] $ ${'/**/'.repeat(100)};;`, 'ru');
    expect(heading).toContain('Символ');
    expect(line.length).toBeLessThan(140);
    expect(line).not.toContain('\u001b');
    expect(line[caret.indexOf('^')]).toBe('$');
  });

  it('gives one warning for each deprecated spelling of a whole base', () => {
    const text = 'a <- sc_node_struct;; b <- sc_node_struct;;';
    const all = ['one.scs', 'two.scs'].flatMap((file) => compile({ [file]: text }).diagnostics);
    expect(groupDeprecations(all).map(({ file, message }) => [file, message.en])).toEqual([
      ['one.scs', "'sc_node_struct' is deprecated; write 'sc_node_structure'. It is used in 2 files."],
    ]);
  });
});
