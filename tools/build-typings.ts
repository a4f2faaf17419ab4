// Writes dist/ostis-workstation.d.ts: the public API in one file that imports nothing, for the package,
// for `ostis init` and for the editor. Loading TypeScript takes a second, so an unchanged API is skipped.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type TypeScript from 'typescript';
import { Keynodes } from '../main/memory/keynodes.ts';
import { ScType } from '../main/memory/sc-type.ts';

const ROOT = join(import.meta.dirname, '..');
const OUTPUT = join(ROOT, 'dist', 'ostis-workstation.d.ts');
const INDEX = 'main/agents/index.ts';
const API = 'main/agents/api';

const read = (file: string): string => readFileSync(join(ROOT, file), 'utf8');
const unionOf = (table: object): string =>
  Object.keys(table)
    .map((name) => `\n    | '${name}'`)
    .join('');

/** Types that the sources derive from memory's tables. Here they are written out. */
const WRITTEN_OUT = new Map([
  ['ScTypeName', `type ScTypeName =${unionOf(ScType)};`],
  ['ScKeynodeName', `type ScKeynodeName =${unionOf(Keynodes)};`],
]);

function sourceFiles(): string[] {
  return [
    ...readdirSync(join(ROOT, API))
      .sort()
      .map((name) => `${API}/${name}`),
    'main/memory/errors.ts',
  ];
}

/** Compiled without the standard library, `[Symbol.iterator]` is declared once more, as a property. */
const withoutRepeatedIterator = (text: string): string => text.replace(/^ +\[Symbol\.iterator\]: .*\n/m, '');

/** The top-level declarations of one file, without their `export`. */
function declarationsOf(ts: typeof TypeScript, file: string): { name: string; text: string }[] {
  const { outputText, diagnostics = [] } = ts.transpileDeclaration(read(file), {
    fileName: file,
    reportDiagnostics: true,
    compilerOptions: {
      stripInternal: true,
      target: ts.ScriptTarget.ES2023,
      newLine: ts.NewLineKind.LineFeed,
    },
  });
  for (const { messageText } of diagnostics) {
    throw new Error(`${file}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`);
  }
  return ts
    .createSourceFile(file, outputText, ts.ScriptTarget.Latest, true)
    .statements.flatMap((statement) => {
      const declaration = ts.isVariableStatement(statement)
        ? statement.declarationList.declarations[0]
        : statement;
      const name = (declaration as TypeScript.NamedDeclaration).name?.getText();
      if (name === undefined) return [];
      const text = withoutRepeatedIterator(
        statement
          .getFullText()
          .trim()
          .replace(/^export /m, ''),
      );
      return [{ name, text: WRITTEN_OUT.get(name) ?? text }];
    });
}

/** What the index exports, and all that those declarations name. */
export async function generateTypings(): Promise<string> {
  const { default: ts } = await import('typescript');
  const declarations = sourceFiles().flatMap((file) => declarationsOf(ts, file));
  const exported = [...read(INDEX).matchAll(/^export (type )?\{([^}]*)\}/gm)].flatMap(([, type = '', list]) =>
    list.split(',').flatMap((item) => (item.trim() ? [type + item.trim()] : [])),
  );
  const needed = new Set(exported.map((item) => item.replace(/^type /, '')));
  for (const name of needed) {
    for (const { text } of declarations.filter((each) => each.name === name)) {
      for (const word of text.match(/\bSc\w+/g) ?? []) needed.add(word);
    }
  }
  const kept = declarations.filter(({ name }) => needed.has(name)).map(({ text }) => text);
  return `${kept.join('\n\n')}\n\nexport {\n${exported.map((item) => `    ${item},\n`).join('')}};\n`;
}

export async function buildTypings(): Promise<void> {
  const inputs = [...sourceFiles(), INDEX, 'tools/build-typings.ts'].map(read);
  const hash = createHash('sha256')
    .update([...inputs, ...WRITTEN_OUT.values()].join())
    .digest('hex');
  const heading = `// The API of ostis-workstation. Generated from sources with the hash ${hash.slice(0, 16)}.\n\n`;
  if (existsSync(OUTPUT) && readFileSync(OUTPUT, 'utf8').startsWith(heading)) return;
  mkdirSync(join(ROOT, 'dist'), { recursive: true });
  writeFileSync(OUTPUT, heading + (await generateTypings()));
}

if (import.meta.main) await buildTypings();
