const POWER = /\^(?:\(((?:[^()]|\([^()]*\))*)\)|([A-Za-z\d]+))/g;
const INDEX = /(?<=[A-Za-z])(?:_|&#95;)(?:\(([^()]*)\)|([A-Za-z\d]+))/g;

/** Statements are plain text, for terminals. In escaped text, this raises s^i and lowers H_i. */
export function typeset(escaped: string): string {
  return escaped.replace(POWER, "<sup>$1$2</sup>").replace(INDEX, "<sub>$1$2</sub>");
}
