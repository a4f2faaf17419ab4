export type SnippetLanguage = 'python' | 'typescript';

/** Whole programs that write a fact and find it. A string in JSON is one in both languages too. */
export const SNIPPETS: Record<SnippetLanguage, (url: string) => string> = {
  python: (url) => `# pip install py-sc-client
from sc_client import client

client.connect(${JSON.stringify(url)})
client.generate_elements_by_scs(["rivers -> neman;;"])
rows = client.search_by_template("rivers _-> _river;;")
print([row.get("_river") for row in rows])
client.disconnect()
`,
  typescript: (url) => `// npm install ts-sc-client
// node hello.mts
import sc from 'ts-sc-client';

const socket = new WebSocket(${JSON.stringify(url)});
const client = new sc.ScClient(socket);
await client.generateElementsBySCs(['rivers -> neman;;']);
const rows = await client.searchByTemplate('rivers _-> _river;;');
console.log(rows.map((row) => row.get('_river')));
socket.close();
`,
};
