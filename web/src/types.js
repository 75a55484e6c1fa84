// The shapes that the server and the page exchange.

/**
 * A question about the model: a relation between two processes, or a formula about the left one.
 * @typedef {object} Check
 * @property {string} relation a name from the table, "all", or empty for a formula
 * @property {string} left
 * @property {string} right
 * @property {string} formula
 * @property {boolean} [untimed] the relation ignores time
 * @property {string} [comment]
 * @property {string} [skipped] why a check that was read from a file cannot be run
 */

/**
 * A check statement of the model. One that is negated passes if the answer is no.
 * @typedef {Check & {written: true, line: number, negated?: boolean}} WrittenCheck
 */

/**
 * A model's text and the checks that go with it.
 * @typedef {object} Doc
 * @property {string} name
 * @property {string} text
 * @property {Check[]} [checks]
 * @property {boolean} [timed] it is timed CCS even without a delay
 */

/** @typedef {Doc & {checks: Check[]}} OpenDoc */

/**
 * A model, as a request has it.
 * @typedef {{model: string, timed: boolean}} Source
 */

/**
 * A row of the server's table of relations.
 * @typedef {object} Relation
 * @property {string} name
 * @property {string} title
 * @property {boolean} weak
 * @property {string[]} [implies] the next coarser relations
 * @property {string} [ignoring_time] the finest weak one that a strong one implies without time
 * @property {number} menu orders the menus
 * @property {number} column in the drawing of the hierarchy
 * @property {number} row
 * @property {string} [game] the title of its game, if it can be played
 * @property {string} [quotient] the title of its quotient, if the explorer shows it
 * @property {string} [caal] its class in a CAAL project, if it has one
 */

/**
 * What the page opens with.
 * @typedef {object} Start
 * @property {Doc | null} model the one that the server was given
 * @property {Doc[]} examples
 * @property {Doc[]} protocols the examples with data
 * @property {Relation[]} relations
 * @property {string} default_relation
 */

/**
 * @typedef {object} Diagnostic
 * @property {number} [line] from 1
 * @property {number} [column] from 1, in characters
 * @property {string} message
 * @property {string} [hint]
 * @property {boolean} [warning]
 */

/** @typedef {"left" | "right"} Side */

/**
 * @typedef {object} Step
 * @property {string} action
 * @property {string} [via] the channel of a handshake
 * @property {string} state the one that it leads to
 */

/**
 * @typedef {object} Run
 * @property {Side} side
 * @property {string} start
 * @property {Step[]} steps
 * @property {Step[]} [loop] follows the steps for ever, and ends where it starts
 * @property {Step[]} [then] what the side can do after the steps
 */

/**
 * What only one side can do after its run: an action, unless it has a kind.
 * @typedef {{able: Side, action: string, kind?: "refusal" | "divergence"}} Difference
 */

/**
 * @typedef {object} Answer
 * @property {boolean | null} holds null if a limit was reached
 * @property {string} sentence
 * @property {string} relation
 * @property {boolean} [untimed]
 * @property {string} [left]
 * @property {string} [right]
 * @property {string} [process] the one that a formula is about
 * @property {string} [formula]
 * @property {string[]} [trace]
 * @property {Run[]} [runs]
 * @property {Difference} [difference]
 * @property {string[]} [refusal] the actions of a difference of that kind
 * @property {string[]} [notes]
 * @property {Diagnostic[]} [warnings]
 */

/** @typedef {{action: string, via?: string, to: number}} Edge */

/**
 * @typedef {object} State
 * @property {number} id 0 for the initial state
 * @property {string} text
 * @property {Edge[] | null} edges null until it has been expanded
 * @property {number} [size] of its class, in a quotient
 * @property {string[]} [members] the first states of that class, if it has several
 * @property {string} [restriction] of the initial state: what stands round every state
 */

/**
 * A move of the attacker.
 * @typedef {object} Attack
 * @property {number} side 0 for the left, 1 for the right
 * @property {string} action
 * @property {number} to
 * @property {Reply[]} answers the best first
 * @property {number} rounds how soon it wins against the best defence, or 0 if it does not
 * @property {boolean} [unsure] it may win all the same, beyond what the computer can see
 */

/**
 * A move of the defender.
 * @typedef {object} Reply
 * @property {number[]} path without its first state
 * @property {number} to
 * @property {number} rounds how soon the attacker can win from there, or 0 for never
 * @property {boolean} [unsure] as for an attack
 */

/**
 * The solver's sets after one extraction.
 * @typedef {object} Iteration
 * @property {string} [extracted]
 * @property {Record<string, string>} assignment the values above ⊥
 * @property {string[]} discovered
 * @property {string[]} visited
 * @property {string[]} todo
 * @property {string[]} ruled_out
 * @property {Record<string, string>} [equations] those that are new in this iteration
 * @property {Record<string, string[]>} [arguments] the variables of those equations
 */

export {};
