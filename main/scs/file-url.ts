const URL_FORM = /^([a-z][a-z\d+.-]*):\/\/(.*)$/is;

export function isUrl(address: string): boolean {
  return URL_FORM.test(address);
}

/** The path that a `file://` address names when it is written in `file`. Nothing for any other address. */
export function pathOfUrl(address: string, file: string): string | undefined {
  const match = URL_FORM.exec(address);
  if (match?.[1].toLowerCase() !== 'file') return undefined;
  const path = match[2].replaceAll('\\', '/').replace(/^\/(?=[a-z]:\/)/i, '');
  const isAbsolute = /^([a-z]:)?\//i.test(path);
  return normalize(isAbsolute ? path : file.slice(0, file.lastIndexOf('/') + 1) + path);
}

function normalize(path: string): string {
  const root = /^(?:[a-z]:)?\/{1,2}|^/i.exec(path)![0];
  const parts: string[] = [];
  for (const part of path.slice(root.length).split('/')) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part !== '' && part !== '.') parts.push(part);
  }
  return root + parts.join('/');
}
