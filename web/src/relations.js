// The relations, as the server's table has them. The page has no list of its own,
// and infers nothing from how a name is spelt.
/** @import { Option } from "./dom.js" */
/** @import { Relation } from "./types.js" */

/** In place of a relation's name, this asks about all of them. */
export const allRelations = "all";

/** In place of a relation's name, this marks a check of a formula. */
export const noRelation = "";

export class Relations {
  /**
   * @param {Relation[]} rows
   * @param {string} defaultName the relation that is asked about unless another is named
   */
  constructor(rows, defaultName) {
    this.rows = rows;
    this.defaultName = defaultName;
    this.inMenuOrder = rows.toSorted((a, b) => a.menu - b.menu);
  }

  /** @param {string} name */
  named(name) {
    return this.rows.find((row) => row.name === name);
  }

  /** @returns {Option[]} */
  menu() {
    return this.inMenuOrder.map(({ name, title }) => [name, title]);
  }

  /** @returns {Option[]} */
  gameMenu() {
    return this.inMenuOrder.flatMap(({ name, game }) => (game ? [[name, game]] : []));
  }

  /** @returns {Option[]} in the table's order, which has the finer quotient first */
  quotientMenu() {
    return this.rows.flatMap(({ name, quotient }) => (quotient ? [[name, quotient]] : []));
  }
}
