// The shapes that the server and the page exchange.

/** @typedef {{relation: string, left: string, right: string, formula: string, comment?: string, skipped?: string}} Check */
/** @typedef {{name: string, text: string, checks?: Check[]}} Doc */
/** @typedef {{line?: number, column?: number, message: string, hint?: string, warning?: boolean}} Diagnostic */
/** @typedef {{action: string, via?: string, state: string}} Step */
/** @typedef {{side: "left" | "right", start: string, steps: Step[], then?: Step[]}} Run */
/**
 * @typedef {object} Answer
 * @property {boolean | null} holds
 * @property {string} sentence
 * @property {string} relation
 * @property {string} [left]
 * @property {string} [right]
 * @property {string} [process]
 * @property {string} [formula]
 * @property {string[]} [trace]
 * @property {Run[]} [runs]
 * @property {{able: "left" | "right", action: string}} [difference]
 * @property {string[]} [notes]
 * @property {Diagnostic[]} [warnings]
 */
/** @typedef {{action: string, via?: string, to: number}} Edge */
/** @typedef {{id: number, text: string, edges: Edge[] | null, size?: number}} State */
/** @typedef {{path: number[], to: number, rounds: number}} Reply */
/** @typedef {{side: number, action: string, to: number, answers: Reply[], rounds: number}} Attack */
/**
 * @typedef {object} Iteration
 * @property {string} [extracted]
 * @property {Record<string, string>} assignment
 * @property {string[]} discovered
 * @property {string[]} visited
 * @property {string[]} todo
 * @property {string[]} ruled_out
 * @property {Record<string, string>} [equations]
 * @property {Record<string, string[]>} [arguments]
 */

export {};
