// Scripts of the Edinburgh Concurrency Workbench. The reader first cuts a script into
// statements, and then calls the rule that the first word of each asks for. Chains are
// loops, so only parentheses make the parser recurse.
//
// Beyond the Workbench, it takes what a model may have: nil, comments after //, and a
// definition without its keyword.
grammar CWB;

agentDefinition: AGENT? NAME parameters? EQUALS choice EOF;
setDefinition: SET NAME EQUALS actionSet EOF;
relabelDefinition: RELABEL NAME EQUALS LBRACKET changes? RBRACKET EOF;
propDefinition: PROP NAME parameters? EQUALS implication EOF;
parameters: LPAREN parameter (COMMA parameter)* RPAREN;
parameter: NAME | word;

// Commands, by what they take.

oneAgent: word choice EOF;
twoAgents: word LPAREN choice COMMA choice RPAREN EOF;
agentAndFormula: word LPAREN choice COMMA implication RPAREN EOF;

// What is given from outside a script.

loneAgent: choice EOF;
loneFormula: implication EOF;

// Agents, the loosest first.

choice: parallel (PLUS parallel)*;
parallel: prefixed (BAR prefixed)*;
prefixed: (act DOT)* atom (restriction | relabelling)*;
atom: ZERO | NIL | DIVERGENCE | NAME (LPAREN argument (COMMA argument)* RPAREN)? | LPAREN choice RPAREN;
argument: choice | act | actionSet;
restriction: BACKSLASH (actionSet | act | NAME);
relabelling: LBRACKET (changes | NAME)? RBRACKET;
changes: act SLASH act (COMMA act SLASH act)*;
actionSet: LBRACE actions? RBRACE;
actions: act (COMMA act)*;
act: word | COLABEL;
word: LABEL | AGENT | SET | RELABEL | PROP | NIL | MIN | MAX;

// Formulas, the loosest first. Both chains group to the right.

implication: junction (IMPLIES junction)*;
junction: unary (connective unary)*;
connective: AMPERSAND | BAR;
unary: unaryOperator* (use | fixedPoint | LPAREN implication RPAREN);
unaryOperator
    : TILDE
    | LANGLE (modality | LANGLE modality RANGLE) RANGLE
    | LBRACKET (modality | LBRACKET modality RBRACKET) RBRACKET
    ;
modality: MINUS? (actions | NAME | actionSet)?;
use: NAME (LPAREN propArgument (COMMA propArgument)* RPAREN)?;
propArgument: implication | modalityArgument;
modalityArgument: MINUS (act | NAME | actionSet)? | act | LBRACE modality RBRACE;
fixedPoint: (MIN | MAX) LPAREN NAME DOT implication RPAREN;

AGENT: 'agent';
SET: 'set';
RELABEL: 'relabel';
PROP: 'prop';
NIL: 'nil';
MIN: 'min';
MAX: 'max';
NAME: [A-Z] REST*;
LABEL: SMALL;
COLABEL: '\'' SMALL;
ZERO: '0';
DIVERGENCE: '@';
IMPLIES: '=>';
EQUALS: '=';
PLUS: '+';
MINUS: '-';
BAR: '|';
AMPERSAND: '&';
TILDE: '~';
DOT: '.';
COMMA: ',';
SLASH: '/';
BACKSLASH: '\\';
LPAREN: '(';
RPAREN: ')';
LBRACE: '{';
RBRACE: '}';
LBRACKET: '[';
RBRACKET: ']';
LANGLE: '<';
RANGLE: '>';

// No rule takes these. The reader needs them to cut statements, and to name other calculi.
SEMI: ';';
STRING: '"' QUOTED* '"';
OPENSTRING: '"' QUOTED*;
TEMPORAL: [0-9]+ | '$' | '++';

COMMENT: ('*' | '//') ~[\n]* -> skip;
SPACE: [ \t\n\f]+ -> skip;
OTHER: .;

fragment QUOTED: ~["\\\n] | '\\' ~[\n];
fragment SMALL: [a-z] REST* | '\u03C4';
fragment REST: [A-Za-z0-9_'?!#^\-];
