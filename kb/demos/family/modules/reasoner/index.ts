// A reasoner that knows nothing about families: all that is in kb/rules.scs.
import { ScAgent, ScModule, type ScAction, type ScResult } from 'ostis-workstation';
import { derivationOf, describe, elementsOf, LANGUAGES } from './derivation.ts';
import { Rule } from './rule.ts';

const SUMMARY = `
  concept_inference _-> _inference;;
  _inference _=> nrel_new_facts:: _facts; _=> nrel_rounds:: _rounds;;`;

const PROOF = '_proof _=> nrel_explanation:: _text;;';

class InferenceAgent extends ScAgent {
  doProgram(action: ScAction): ScResult {
    const { context } = this;
    const rules = [...context.convertToSet('concept_rule')].map((rule) => new Rule(context, rule));

    let [facts, rounds] = [0, 0];
    for (let added = applyOnce(rules); added > 0; added = applyOnce(rules)) {
      facts += added;
      rounds += 1;
      this.logger.info(`Round ${rounds}: ${added} new facts.`);
    }

    const summary = context.generateByTemplate(SUMMARY, {
      _facts: context.generateLink(facts),
      _rounds: context.generateLink(rounds),
    });
    return action.formResult(...summary.elements()).finishSuccessfully();
  }
}

/** All rules search before any concludes, so a round is one step of reasoning. Returns the number of new facts. */
function applyOnce(rules: Rule[]): number {
  const found = rules.flatMap((rule) => rule.findMatches().map((match) => ({ rule, match })));
  return found.flatMap(({ rule, match }) => rule.conclude(match)).length;
}

class ExplanationAgent extends ScAgent {
  doProgram(action: ScAction): ScResult {
    const { context } = this;
    const [subject, relation, object] = action.getArguments(3);
    const fact = context
      .searchConnectors(subject, object)
      .find((connector) => context.convertToSet(relation).has(connector));
    if (!fact) return action.finishUnsuccessfully();

    const derivation = derivationOf(context, fact);
    const proof = context.generateNode();
    context.convertToSet('concept_proof').append(proof);
    for (const language of LANGUAGES) {
      const text = context.generateLink(describe(context, derivation, language).join('\n'));
      context.convertToSet(language).append(text);
      action.updateResult(...context.generateByTemplate(PROOF, { _proof: proof, _text: text }).elements());
    }
    action.updateResult(...elementsOf(context, derivation));
    return action.finishSuccessfully();
  }
}

export default new ScModule()
  .agentBuilder(InferenceAgent, 'inference_agent_implementation')
  .finishBuild()
  .agentBuilder(ExplanationAgent, 'explanation_agent_implementation')
  .finishBuild();
