// What the help says. A topic is paragraphs, tables of forms with their meanings, and examples.
import { oracles } from "./oracles.js";

/** @typedef {string | {forms: [form: string, meaning: string][]} | {example: string}} Block */

/** @type {Block[]} */
const processes = [
  "A model is definitions, in any order. Processes and sets start with a capital letter, and " +
    "actions with a small one. A star starts a comment. The forms go from loosest to tightest.",
  {
    forms: [
      ["P + Q", "Choice: do as P or as Q."],
      ["P | Q", "Both side by side. An input a and an output 'a may shake hands, which is a tau."],
      ["a.P   'a.P   tau.P", "An input, an output or a silent step, and then P."],
      ["P \\ {a, b}", "Restriction: a and b can only be used for handshakes inside P."],
      ["P[new/old]", "Relabelling: old becomes new, and 'old becomes 'new."],
      ["0   Name   (P)", "No behaviour; a defined process; grouping."],
    ],
  },
  {
    example: `Cell = in.'out.Cell;
set Inner = {mid};
Two = (Cell[mid/out] | Cell[mid/in]) \\ Inner;`,
  },
];

/** @type {Block[]} */
const dataAndTime = [
  "A value is an integer, true, false, a symbol or a list.",
  {
    forms: [
      ["const N = 3;", "A constant."],
      ["type T = 0..N;   type C = {red, blue};", "A list of integers, or of new symbols."],
      ["fun f(x) = x + 1;", "A function. Built in: len, head, tail, put, remove, min, max, abs."],
      ["P(x, y) = …;   P(1, red)", "A process with parameters, and a call of it."],
      ["'c(e).P", "Sends the value of e."],
      ["c(x: T).P   c(x).P", "Receives any value in T, or whatever is sent."],
      ["c[i]", "A channel with an index."],
      ["if e then P else Q", "Without else, Q is 0."],
      ["sum x: T . P   par x: T . P", "A choice, or a parallel composition, over a list."],
      ["3.P", "Waits three units of time, and makes the model timed. A tau never waits."],
    ],
  },
  {
    example: `type Bit = 0..1;
Queue(held) = if len(held) < 2 then put(x: Bit).Queue(held ++ [x])
            + if held != [] then 'get(head(held)).Queue(tail(held));`,
  },
];

/** @type {Block[]} */
const formulas = [
  "A formula is in Hennessy–Milner logic (HML) with fixed points, and holds or fails in a state.",
  {
    forms: [
      ["tt   ff", "Always holds; never holds."],
      ["F and G   F or G   not F   F => G", "Both; at least one; the opposite; implication."],
      ["<a>F", "Some a-step leads to a state where F holds."],
      ["[a]F", "Every a-step does. So [a]ff says that there is none."],
      ["<<a>>F   [[a]]F", "The same, with any silent steps before and after."],
      ["<a,'b>F   <->F   <-a>F", "Any of these actions; any action; any but a."],
      ["<'c(1, _)>F", "An action with data, where _ is any value."],
      ["<2,5>F", "In a timed model: after some time from 2 to 5."],
      ["max X. F", "A greatest fixed point: X stands for the whole, and may recur for ever."],
      ["min X. F", "A least fixed point: X may recur only finitely often."],
      ["X max= F; X   X min= F; X", "The same, as CAAL writes them."],
      ["AG F   EF F", "F holds in every, or some, reachable state."],
      ["AF F   EG F", "Every run comes to F; some run has F throughout."],
      ["deadlock   livelock", "No step is possible; silent steps can go on for ever."],
      ["forall x: T . F   exists x: T . F", "For every, or some, element of a list."],
    ],
  },
  "The model itself may name formulas and state checks.",
  {
    example: `Clock = tick.Clock;
prop Live = max X. <->tt and [-]X;
check Clock satisfies Live and AG EF <tick>tt;
check not Clock weak-bisim tick.0;`,
  },
];

/** @type {Block[]} */
const solver = [
  "The solver finds one variable's value in the least solution of some equations. All variables " +
    "start at the bottom. Each iteration extracts one from todo, and works out its equation.",
  {
    forms: [
      ["⊥", "Bottom, the least value: ff for Booleans, ∞ for costs, and empty for sets."],
      ["A", "The assignment: each variable's value so far. A value only ever rises."],
      ["D", "The discovered variables: the one asked for, and those in the visited equations."],
      ["V", "The visited variables, whose equations have been looked at."],
      ["todo", "The variables that wait to be extracted. The run ends when there is none."],
      ["R", "The pairs (x, y) where x may still influence y. The oracle works it out."],
      ["Ruled out", "The variables that, by R, can no longer influence the one asked for."],
      ["LocalK   GlobalK", "The first knows only the visited equations, and the second all."],
      ["D(L0,R1)", "In a comparison, the variable that is tt if these two states differ."],
      ["N(a,L0,R1)", "In a weak one: no weak a-move of one state matches the other state."],
    ],
  },
];

/** @type {Block[]} */
const oracleTopic = [
  "An oracle says which variables x may still influence which y. A sound one changes the work, " +
    "never the answer. Below are the pairs that each keeps. One for LocalK must also keep " +
    "whatever an unvisited equation might need. A maximal value is one that cannot rise, as tt.",
  {
    forms: oracles.map(({ local, global, keeps }) => {
      if (local === global) return [local ?? "", keeps];
      const names = [local && `${local} (LocalK)`, global && `${global} (GlobalK)`];
      return [names.filter(Boolean).join("   "), keeps];
    }),
  },
  "Oracles combine: a . b is a after b, a & b keeps what both keep, a | b what either keeps, " +
    "and down(a) what a keeps however often it is applied.",
];

export const solverTopic = "The solver's signs";

/** @type {Record<string, Block[]>} by title */
export const topics = {
  Processes: processes,
  "Data and time": dataAndTime,
  Formulas: formulas,
  [solverTopic]: solver,
  Oracles: oracleTopic,
};
