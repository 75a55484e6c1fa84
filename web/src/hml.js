// Respells a formula for CAAL, whose parser is stricter than bisim's. It wants a
// semicolon after each definition and after the formula, a blank directly on each
// side of "and" and "or", no blank within "max=", and ASCII. It takes comments and
// line breaks between any two tokens, so those stay where they were typed.

const blanksAndComments = /(?:[\s\u200b]|\*[^\r\n]*)*/;
const tokenKinds = [
  /(?:min|max)[^\S\r\n]*=/,
  /["“”](?:[^"“”\\\n]|\\.)*["“”]/, // a quoted label
  /['’‘′]?(?:τ|[a-z][\w'’‘′?!#^-]*)/, // an action, a variable or a keyword
  /\d+/, // a time
  /[^]/, // a sign
  /$/,
];
const anyToken = tokenKinds.map((kind) => kind.source).join("|");

// The tokens of CAAL's formulas, each with the gap before it. The last one is empty.
const tokens = new RegExp(`(${blanksAndComments.source})(${anyToken})`, "gi");

const caalAction = /^'?[a-z][\w'?!#-]*$/;
const caalOther = /^([A-Z][\w'?!#-]*|[-;,()<>[\]]|(min|max)=|)$/i;
const caalTime = /^\d+$/;
const outsideModality = /^(tt|ff|and|or|[;()>\]]|(min|max)=|)$/i;
const endsOperand = /^(tt|ff|[A-Z][^=]*|\))$/;
const startsOperand = /^(tt|ff|[A-Z][^=]*|[(<[])$/;

/**
 * @param {string} token
 * @returns {string} its spelling in CAAL, if it has one
 */
function respell(token) {
  const plain = token.replace(/[’‘′]/g, "'");
  const quoted = plain.match(/^["“”](.*)["“”]$/)?.[1];
  if (quoted !== undefined) return caalAction.test(quoted) ? quoted : token;
  if (/^(min|max)\s*=$/i.test(plain)) return plain.replace(/\s/g, "");
  return plain.replace("τ", "tau").replace("⟨", "<").replace("⟩", ">");
}

/**
 * Puts plain spaces for the unusual ones outside comments.
 * @param {string} gap
 */
function plainBlanks(gap) {
  return gap.replace(/(\*[^\r\n]*)|[^ \t\r\n]/g, (_, comment) => comment ?? " ");
}

/**
 * Two operands never stand side by side, so a statement ends between them.
 * @param {string} previous
 * @param {string} token
 */
function lacksSemicolon(previous, token) {
  return endsOperand.test(previous) && (token === "" || startsOperand.test(token));
}

/** @param {string} token */
const isConnective = (token) => token === "and" || token === "or";

/**
 * Reports whether a formula has an operator that CAAL lacks, or a name that it does not define.
 * The statements of such a formula cannot be told apart by CAAL's rules.
 * @param {string} formula
 */
function goesBeyondCAAL(formula) {
  const words = [...formula.matchAll(tokens)].map(([, , typed]) => respell(typed));
  const defined = words.filter((_, i) => /^(min|max)=$/i.test(words[i + 1]));
  let depth = 0; // of the brackets of modalities
  return words.some((word, i) => {
    if (word === "<" || word === "[") depth++;
    if (word === ">" || word === "]") depth--;
    if (depth === 0) return !defined.includes(word) && !outsideModality.test(word);
    const isIndex = word === "[" && depth > 1 && words[i - 1] !== "[";
    const isException = word === "-" && !/^[>\]]$/.test(words[i + 1]);
    const isConstant = /^[A-Z]/.test(word);
    return word === "(" || isConstant || isIndex || isException;
  });
}

/**
 * Splits a formula into CAAL's two fields. A token that CAAL lacks is kept, and makes it foreign.
 * @param {string} formula
 * @param {boolean} timed CAAL reads times only in a timed project
 * @returns {{definitions: string, topFormula: string, foreign: boolean}}
 */
export function formulaForCAAL(formula, timed) {
  if (goesBeyondCAAL(formula)) return { definitions: "", topFormula: formula, foreign: true };
  let written = "";
  let previous = "";
  let top = 0; // where the last statement starts
  let foreign = false;
  for (const [, before, typed] of formula.matchAll(tokens)) {
    const token = respell(typed);
    let gap = plainBlanks(before);
    if (lacksSemicolon(previous, token)) {
      written += ";";
      previous = ";";
    }
    if (previous === ";" && token !== "") top = written.length;
    const needsBlank = isConnective(previous) || isConnective(token);
    if (needsBlank && !/^[ \t]/.test(gap)) gap = ` ${gap}`;
    const isTime = timed && caalTime.test(token);
    if (!isTime && !caalAction.test(token) && !caalOther.test(token)) foreign = true;
    written += gap + token;
    previous = token;
    if (token === "") break;
  }
  return { definitions: written.slice(0, top), topFormula: written.slice(top).trim(), foreign };
}
