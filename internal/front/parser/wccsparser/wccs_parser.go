// Code generated from WCCS.g4 by ANTLR 4.13.1. DO NOT EDIT.

package wccsparser // WCCS
import (
	"fmt"
	"strconv"
	"sync"

	"github.com/antlr4-go/antlr/v4"
)

// Suppress unused import errors
var _ = fmt.Printf
var _ = strconv.Itoa
var _ = sync.Once{}

type WCCSParser struct {
	base
}

var WCCSParserStaticData struct {
	once                   sync.Once
	serializedATN          []int32
	LiteralNames           []string
	SymbolicNames          []string
	RuleNames              []string
	PredictionContextCache *antlr.PredictionContextCache
	atn                    *antlr.ATN
	decisionToDFA          []*antlr.DFA
}

func wccsParserInit() {
	staticData := &WCCSParserStaticData
	staticData.LiteralNames = []string{
		"", "", "'0'", "", "':='", "'->'", "'=>'", "':'", "';'", "'+'", "'|'",
		"'!'", "'.'", "','", "'\\'", "'<'", "'>'", "'('", "')'", "'{'", "'}'",
		"'['", "']'",
	}
	staticData.SymbolicNames = []string{
		"", "NAME", "ZERO", "NUMBER", "ASSIGN", "ARROW", "DOUBLEARROW", "COLON",
		"SEMI", "PLUS", "BAR", "BANG", "DOT", "COMMA", "BACKSLASH", "LANGLE",
		"RANGLE", "LPAREN", "RPAREN", "LBRACE", "RBRACE", "LBRACKET", "RBRACKET",
		"COMMENT", "SPACE", "OTHER",
	}
	staticData.RuleNames = []string{
		"model", "definition", "choice", "parallel", "prefixed", "restriction",
		"member", "renaming", "change",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 25, 137, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2, 4, 7,
		4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 1, 0, 1, 0, 5, 0, 21,
		8, 0, 10, 0, 12, 0, 24, 9, 0, 1, 0, 1, 0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 2,
		1, 2, 1, 2, 1, 2, 5, 2, 36, 8, 2, 10, 2, 12, 2, 39, 9, 2, 1, 2, 1, 2, 1,
		3, 1, 3, 1, 3, 1, 3, 5, 3, 47, 8, 3, 10, 3, 12, 3, 50, 9, 3, 1, 3, 1, 3,
		1, 4, 1, 4, 1, 4, 1, 4, 1, 4, 1, 4, 3, 4, 60, 8, 4, 1, 4, 1, 4, 1, 4, 3,
		4, 65, 8, 4, 1, 4, 1, 4, 1, 4, 1, 4, 1, 4, 5, 4, 72, 8, 4, 10, 4, 12, 4,
		75, 9, 4, 1, 4, 1, 4, 1, 4, 1, 4, 1, 4, 1, 4, 1, 4, 1, 4, 3, 4, 85, 8,
		4, 1, 4, 1, 4, 5, 4, 89, 8, 4, 10, 4, 12, 4, 92, 9, 4, 1, 4, 1, 4, 1, 5,
		1, 5, 1, 5, 1, 5, 1, 5, 5, 5, 101, 8, 5, 10, 5, 12, 5, 104, 9, 5, 3, 5,
		106, 8, 5, 1, 5, 1, 5, 1, 5, 1, 6, 1, 6, 1, 6, 1, 7, 1, 7, 1, 7, 1, 7,
		5, 7, 118, 8, 7, 10, 7, 12, 7, 121, 9, 7, 3, 7, 123, 8, 7, 1, 7, 1, 7,
		1, 7, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 3, 8, 135, 8, 8, 1, 8,
		0, 0, 9, 0, 2, 4, 6, 8, 10, 12, 14, 16, 0, 1, 1, 0, 2, 3, 144, 0, 22, 1,
		0, 0, 0, 2, 27, 1, 0, 0, 0, 4, 31, 1, 0, 0, 0, 6, 42, 1, 0, 0, 0, 8, 53,
		1, 0, 0, 0, 10, 95, 1, 0, 0, 0, 12, 110, 1, 0, 0, 0, 14, 113, 1, 0, 0,
		0, 16, 127, 1, 0, 0, 0, 18, 21, 3, 2, 1, 0, 19, 21, 5, 8, 0, 0, 20, 18,
		1, 0, 0, 0, 20, 19, 1, 0, 0, 0, 21, 24, 1, 0, 0, 0, 22, 20, 1, 0, 0, 0,
		22, 23, 1, 0, 0, 0, 23, 25, 1, 0, 0, 0, 24, 22, 1, 0, 0, 0, 25, 26, 5,
		0, 0, 1, 26, 1, 1, 0, 0, 0, 27, 28, 5, 1, 0, 0, 28, 29, 5, 4, 0, 0, 29,
		30, 3, 4, 2, 0, 30, 3, 1, 0, 0, 0, 31, 32, 6, 2, -1, 0, 32, 37, 3, 6, 3,
		0, 33, 34, 5, 9, 0, 0, 34, 36, 3, 6, 3, 0, 35, 33, 1, 0, 0, 0, 36, 39,
		1, 0, 0, 0, 37, 35, 1, 0, 0, 0, 37, 38, 1, 0, 0, 0, 38, 40, 1, 0, 0, 0,
		39, 37, 1, 0, 0, 0, 40, 41, 6, 2, -1, 0, 41, 5, 1, 0, 0, 0, 42, 43, 6,
		3, -1, 0, 43, 48, 3, 8, 4, 0, 44, 45, 5, 10, 0, 0, 45, 47, 3, 8, 4, 0,
		46, 44, 1, 0, 0, 0, 47, 50, 1, 0, 0, 0, 48, 46, 1, 0, 0, 0, 48, 49, 1,
		0, 0, 0, 49, 51, 1, 0, 0, 0, 50, 48, 1, 0, 0, 0, 51, 52, 6, 3, -1, 0, 52,
		7, 1, 0, 0, 0, 53, 73, 6, 4, -1, 0, 54, 55, 5, 15, 0, 0, 55, 56, 5, 1,
		0, 0, 56, 59, 6, 4, -1, 0, 57, 58, 5, 11, 0, 0, 58, 60, 6, 4, -1, 0, 59,
		57, 1, 0, 0, 0, 59, 60, 1, 0, 0, 0, 60, 64, 1, 0, 0, 0, 61, 62, 5, 13,
		0, 0, 62, 63, 7, 0, 0, 0, 63, 65, 6, 4, -1, 0, 64, 61, 1, 0, 0, 0, 64,
		65, 1, 0, 0, 0, 65, 66, 1, 0, 0, 0, 66, 67, 5, 16, 0, 0, 67, 72, 5, 12,
		0, 0, 68, 69, 5, 1, 0, 0, 69, 70, 5, 7, 0, 0, 70, 72, 6, 4, -1, 0, 71,
		54, 1, 0, 0, 0, 71, 68, 1, 0, 0, 0, 72, 75, 1, 0, 0, 0, 73, 71, 1, 0, 0,
		0, 73, 74, 1, 0, 0, 0, 74, 84, 1, 0, 0, 0, 75, 73, 1, 0, 0, 0, 76, 77,
		5, 2, 0, 0, 77, 85, 6, 4, -1, 0, 78, 79, 5, 1, 0, 0, 79, 85, 6, 4, -1,
		0, 80, 81, 5, 17, 0, 0, 81, 82, 3, 4, 2, 0, 82, 83, 5, 18, 0, 0, 83, 85,
		1, 0, 0, 0, 84, 76, 1, 0, 0, 0, 84, 78, 1, 0, 0, 0, 84, 80, 1, 0, 0, 0,
		85, 90, 1, 0, 0, 0, 86, 89, 3, 10, 5, 0, 87, 89, 3, 14, 7, 0, 88, 86, 1,
		0, 0, 0, 88, 87, 1, 0, 0, 0, 89, 92, 1, 0, 0, 0, 90, 88, 1, 0, 0, 0, 90,
		91, 1, 0, 0, 0, 91, 93, 1, 0, 0, 0, 92, 90, 1, 0, 0, 0, 93, 94, 6, 4, -1,
		0, 94, 9, 1, 0, 0, 0, 95, 96, 5, 14, 0, 0, 96, 105, 5, 19, 0, 0, 97, 102,
		3, 12, 6, 0, 98, 99, 5, 13, 0, 0, 99, 101, 3, 12, 6, 0, 100, 98, 1, 0,
		0, 0, 101, 104, 1, 0, 0, 0, 102, 100, 1, 0, 0, 0, 102, 103, 1, 0, 0, 0,
		103, 106, 1, 0, 0, 0, 104, 102, 1, 0, 0, 0, 105, 97, 1, 0, 0, 0, 105, 106,
		1, 0, 0, 0, 106, 107, 1, 0, 0, 0, 107, 108, 5, 20, 0, 0, 108, 109, 6, 5,
		-1, 0, 109, 11, 1, 0, 0, 0, 110, 111, 5, 1, 0, 0, 111, 112, 6, 6, -1, 0,
		112, 13, 1, 0, 0, 0, 113, 122, 5, 21, 0, 0, 114, 119, 3, 16, 8, 0, 115,
		116, 5, 13, 0, 0, 116, 118, 3, 16, 8, 0, 117, 115, 1, 0, 0, 0, 118, 121,
		1, 0, 0, 0, 119, 117, 1, 0, 0, 0, 119, 120, 1, 0, 0, 0, 120, 123, 1, 0,
		0, 0, 121, 119, 1, 0, 0, 0, 122, 114, 1, 0, 0, 0, 122, 123, 1, 0, 0, 0,
		123, 124, 1, 0, 0, 0, 124, 125, 5, 22, 0, 0, 125, 126, 6, 7, -1, 0, 126,
		15, 1, 0, 0, 0, 127, 134, 5, 1, 0, 0, 128, 129, 5, 5, 0, 0, 129, 130, 5,
		1, 0, 0, 130, 135, 6, 8, -1, 0, 131, 132, 5, 6, 0, 0, 132, 133, 5, 1, 0,
		0, 133, 135, 6, 8, -1, 0, 134, 128, 1, 0, 0, 0, 134, 131, 1, 0, 0, 0, 135,
		17, 1, 0, 0, 0, 16, 20, 22, 37, 48, 59, 64, 71, 73, 84, 88, 90, 102, 105,
		119, 122, 134,
	}
	deserializer := antlr.NewATNDeserializer(nil)
	staticData.atn = deserializer.Deserialize(staticData.serializedATN)
	atn := staticData.atn
	staticData.decisionToDFA = make([]*antlr.DFA, len(atn.DecisionToState))
	decisionToDFA := staticData.decisionToDFA
	for index, state := range atn.DecisionToState {
		decisionToDFA[index] = antlr.NewDFA(state, index)
	}
}

// WCCSParserInit initializes any static state used to implement WCCSParser. By default the
// static state used to implement the parser is lazily initialized during the first call to
// NewWCCSParser(). You can call this function if you wish to initialize the static state ahead
// of time.
func WCCSParserInit() {
	staticData := &WCCSParserStaticData
	staticData.once.Do(wccsParserInit)
}

// NewWCCSParser produces a new parser instance for the optional input antlr.TokenStream.
func NewWCCSParser(input antlr.TokenStream) *WCCSParser {
	WCCSParserInit()
	this := new(WCCSParser)
	this.BaseParser = antlr.NewBaseParser(input)
	staticData := &WCCSParserStaticData
	this.Interpreter = antlr.NewParserATNSimulator(this, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	this.RuleNames = staticData.RuleNames
	this.LiteralNames = staticData.LiteralNames
	this.SymbolicNames = staticData.SymbolicNames
	this.GrammarFileName = "WCCS.g4"

	return this
}

// Note that '@members' cannot be changed now, but this should have been 'globals'
// If you are looking to have variables for each instance, use '@structmembers'

// A Builder hears of each construct once it has been read. Choice, Parallel and
// Prefixed take all that has come since the matching Begin. Output and Weight
// belong to the last Action.
type Builder interface {
	Begin()
	Choice()
	Parallel()
	Prefixed()
	Action(label antlr.Token)
	Output()
	Weight(number antlr.Token)
	Proposition(name antlr.Token)
	Nil(word antlr.Token)
	Call(name antlr.Token)
	Label(label antlr.Token)
	LabelChange(oldLabel, newLabel antlr.Token)
	PropositionChange(oldName, newName antlr.Token)
	Restriction(sign antlr.Token)
	Relabelling(sign antlr.Token)
}

type base struct {
	*antlr.BaseParser
	Tree Builder
}

// WCCSParser tokens.
const (
	WCCSParserEOF         = antlr.TokenEOF
	WCCSParserNAME        = 1
	WCCSParserZERO        = 2
	WCCSParserNUMBER      = 3
	WCCSParserASSIGN      = 4
	WCCSParserARROW       = 5
	WCCSParserDOUBLEARROW = 6
	WCCSParserCOLON       = 7
	WCCSParserSEMI        = 8
	WCCSParserPLUS        = 9
	WCCSParserBAR         = 10
	WCCSParserBANG        = 11
	WCCSParserDOT         = 12
	WCCSParserCOMMA       = 13
	WCCSParserBACKSLASH   = 14
	WCCSParserLANGLE      = 15
	WCCSParserRANGLE      = 16
	WCCSParserLPAREN      = 17
	WCCSParserRPAREN      = 18
	WCCSParserLBRACE      = 19
	WCCSParserRBRACE      = 20
	WCCSParserLBRACKET    = 21
	WCCSParserRBRACKET    = 22
	WCCSParserCOMMENT     = 23
	WCCSParserSPACE       = 24
	WCCSParserOTHER       = 25
)

// WCCSParser rules.
const (
	WCCSParserRULE_model       = 0
	WCCSParserRULE_definition  = 1
	WCCSParserRULE_choice      = 2
	WCCSParserRULE_parallel    = 3
	WCCSParserRULE_prefixed    = 4
	WCCSParserRULE_restriction = 5
	WCCSParserRULE_member      = 6
	WCCSParserRULE_renaming    = 7
	WCCSParserRULE_change      = 8
)

// IModelContext is an interface to support dynamic dispatch.
type IModelContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	EOF() antlr.TerminalNode
	AllDefinition() []IDefinitionContext
	Definition(i int) IDefinitionContext
	AllSEMI() []antlr.TerminalNode
	SEMI(i int) antlr.TerminalNode

	// IsModelContext differentiates from other interfaces.
	IsModelContext()
}

type ModelContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyModelContext() *ModelContext {
	var p = new(ModelContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WCCSParserRULE_model
	return p
}

func InitEmptyModelContext(p *ModelContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WCCSParserRULE_model
}

func (*ModelContext) IsModelContext() {}

func NewModelContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ModelContext {
	var p = new(ModelContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = WCCSParserRULE_model

	return p
}

func (s *ModelContext) GetParser() antlr.Parser { return s.parser }

func (s *ModelContext) EOF() antlr.TerminalNode {
	return s.GetToken(WCCSParserEOF, 0)
}

func (s *ModelContext) AllDefinition() []IDefinitionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IDefinitionContext); ok {
			len++
		}
	}

	tst := make([]IDefinitionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IDefinitionContext); ok {
			tst[i] = t.(IDefinitionContext)
			i++
		}
	}

	return tst
}

func (s *ModelContext) Definition(i int) IDefinitionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDefinitionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDefinitionContext)
}

func (s *ModelContext) AllSEMI() []antlr.TerminalNode {
	return s.GetTokens(WCCSParserSEMI)
}

func (s *ModelContext) SEMI(i int) antlr.TerminalNode {
	return s.GetToken(WCCSParserSEMI, i)
}

func (s *ModelContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ModelContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *WCCSParser) Model() (localctx IModelContext) {
	localctx = NewModelContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 0, WCCSParserRULE_model)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(22)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == WCCSParserNAME || _la == WCCSParserSEMI {
		p.SetState(20)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case WCCSParserNAME:
			{
				p.SetState(18)
				p.Definition()
			}

		case WCCSParserSEMI:
			{
				p.SetState(19)
				p.Match(WCCSParserSEMI)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

		p.SetState(24)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(25)
		p.Match(WCCSParserEOF)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IDefinitionContext is an interface to support dynamic dispatch.
type IDefinitionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NAME() antlr.TerminalNode
	ASSIGN() antlr.TerminalNode
	Choice() IChoiceContext

	// IsDefinitionContext differentiates from other interfaces.
	IsDefinitionContext()
}

type DefinitionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyDefinitionContext() *DefinitionContext {
	var p = new(DefinitionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WCCSParserRULE_definition
	return p
}

func InitEmptyDefinitionContext(p *DefinitionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WCCSParserRULE_definition
}

func (*DefinitionContext) IsDefinitionContext() {}

func NewDefinitionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DefinitionContext {
	var p = new(DefinitionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = WCCSParserRULE_definition

	return p
}

func (s *DefinitionContext) GetParser() antlr.Parser { return s.parser }

func (s *DefinitionContext) NAME() antlr.TerminalNode {
	return s.GetToken(WCCSParserNAME, 0)
}

func (s *DefinitionContext) ASSIGN() antlr.TerminalNode {
	return s.GetToken(WCCSParserASSIGN, 0)
}

func (s *DefinitionContext) Choice() IChoiceContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IChoiceContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IChoiceContext)
}

func (s *DefinitionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DefinitionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *WCCSParser) Definition() (localctx IDefinitionContext) {
	localctx = NewDefinitionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 2, WCCSParserRULE_definition)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(27)
		p.Match(WCCSParserNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(28)
		p.Match(WCCSParserASSIGN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(29)
		p.Choice()
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IChoiceContext is an interface to support dynamic dispatch.
type IChoiceContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllParallel() []IParallelContext
	Parallel(i int) IParallelContext
	AllPLUS() []antlr.TerminalNode
	PLUS(i int) antlr.TerminalNode

	// IsChoiceContext differentiates from other interfaces.
	IsChoiceContext()
}

type ChoiceContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyChoiceContext() *ChoiceContext {
	var p = new(ChoiceContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WCCSParserRULE_choice
	return p
}

func InitEmptyChoiceContext(p *ChoiceContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WCCSParserRULE_choice
}

func (*ChoiceContext) IsChoiceContext() {}

func NewChoiceContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ChoiceContext {
	var p = new(ChoiceContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = WCCSParserRULE_choice

	return p
}

func (s *ChoiceContext) GetParser() antlr.Parser { return s.parser }

func (s *ChoiceContext) AllParallel() []IParallelContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IParallelContext); ok {
			len++
		}
	}

	tst := make([]IParallelContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IParallelContext); ok {
			tst[i] = t.(IParallelContext)
			i++
		}
	}

	return tst
}

func (s *ChoiceContext) Parallel(i int) IParallelContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IParallelContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IParallelContext)
}

func (s *ChoiceContext) AllPLUS() []antlr.TerminalNode {
	return s.GetTokens(WCCSParserPLUS)
}

func (s *ChoiceContext) PLUS(i int) antlr.TerminalNode {
	return s.GetToken(WCCSParserPLUS, i)
}

func (s *ChoiceContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ChoiceContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *WCCSParser) Choice() (localctx IChoiceContext) {
	localctx = NewChoiceContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 4, WCCSParserRULE_choice)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.Tree.Begin()
	{
		p.SetState(32)
		p.Parallel()
	}
	p.SetState(37)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == WCCSParserPLUS {
		{
			p.SetState(33)
			p.Match(WCCSParserPLUS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(34)
			p.Parallel()
		}

		p.SetState(39)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.Tree.Choice()

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IParallelContext is an interface to support dynamic dispatch.
type IParallelContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllPrefixed() []IPrefixedContext
	Prefixed(i int) IPrefixedContext
	AllBAR() []antlr.TerminalNode
	BAR(i int) antlr.TerminalNode

	// IsParallelContext differentiates from other interfaces.
	IsParallelContext()
}

type ParallelContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyParallelContext() *ParallelContext {
	var p = new(ParallelContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WCCSParserRULE_parallel
	return p
}

func InitEmptyParallelContext(p *ParallelContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WCCSParserRULE_parallel
}

func (*ParallelContext) IsParallelContext() {}

func NewParallelContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ParallelContext {
	var p = new(ParallelContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = WCCSParserRULE_parallel

	return p
}

func (s *ParallelContext) GetParser() antlr.Parser { return s.parser }

func (s *ParallelContext) AllPrefixed() []IPrefixedContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IPrefixedContext); ok {
			len++
		}
	}

	tst := make([]IPrefixedContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IPrefixedContext); ok {
			tst[i] = t.(IPrefixedContext)
			i++
		}
	}

	return tst
}

func (s *ParallelContext) Prefixed(i int) IPrefixedContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPrefixedContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPrefixedContext)
}

func (s *ParallelContext) AllBAR() []antlr.TerminalNode {
	return s.GetTokens(WCCSParserBAR)
}

func (s *ParallelContext) BAR(i int) antlr.TerminalNode {
	return s.GetToken(WCCSParserBAR, i)
}

func (s *ParallelContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ParallelContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *WCCSParser) Parallel() (localctx IParallelContext) {
	localctx = NewParallelContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 6, WCCSParserRULE_parallel)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.Tree.Begin()
	{
		p.SetState(43)
		p.Prefixed()
	}
	p.SetState(48)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == WCCSParserBAR {
		{
			p.SetState(44)
			p.Match(WCCSParserBAR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(45)
			p.Prefixed()
		}

		p.SetState(50)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.Tree.Parallel()

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IPrefixedContext is an interface to support dynamic dispatch.
type IPrefixedContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetWord returns the word token.
	GetWord() antlr.Token

	// SetWord sets the word token.
	SetWord(antlr.Token)

	// Getter signatures
	LPAREN() antlr.TerminalNode
	Choice() IChoiceContext
	RPAREN() antlr.TerminalNode
	AllLANGLE() []antlr.TerminalNode
	LANGLE(i int) antlr.TerminalNode
	AllRANGLE() []antlr.TerminalNode
	RANGLE(i int) antlr.TerminalNode
	AllDOT() []antlr.TerminalNode
	DOT(i int) antlr.TerminalNode
	AllCOLON() []antlr.TerminalNode
	COLON(i int) antlr.TerminalNode
	AllZERO() []antlr.TerminalNode
	ZERO(i int) antlr.TerminalNode
	AllNAME() []antlr.TerminalNode
	NAME(i int) antlr.TerminalNode
	AllRestriction() []IRestrictionContext
	Restriction(i int) IRestrictionContext
	AllRenaming() []IRenamingContext
	Renaming(i int) IRenamingContext
	AllBANG() []antlr.TerminalNode
	BANG(i int) antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode
	AllNUMBER() []antlr.TerminalNode
	NUMBER(i int) antlr.TerminalNode

	// IsPrefixedContext differentiates from other interfaces.
	IsPrefixedContext()
}

type PrefixedContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	word   antlr.Token
}

func NewEmptyPrefixedContext() *PrefixedContext {
	var p = new(PrefixedContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WCCSParserRULE_prefixed
	return p
}

func InitEmptyPrefixedContext(p *PrefixedContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WCCSParserRULE_prefixed
}

func (*PrefixedContext) IsPrefixedContext() {}

func NewPrefixedContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PrefixedContext {
	var p = new(PrefixedContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = WCCSParserRULE_prefixed

	return p
}

func (s *PrefixedContext) GetParser() antlr.Parser { return s.parser }

func (s *PrefixedContext) GetWord() antlr.Token { return s.word }

func (s *PrefixedContext) SetWord(v antlr.Token) { s.word = v }

func (s *PrefixedContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(WCCSParserLPAREN, 0)
}

func (s *PrefixedContext) Choice() IChoiceContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IChoiceContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IChoiceContext)
}

func (s *PrefixedContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(WCCSParserRPAREN, 0)
}

func (s *PrefixedContext) AllLANGLE() []antlr.TerminalNode {
	return s.GetTokens(WCCSParserLANGLE)
}

func (s *PrefixedContext) LANGLE(i int) antlr.TerminalNode {
	return s.GetToken(WCCSParserLANGLE, i)
}

func (s *PrefixedContext) AllRANGLE() []antlr.TerminalNode {
	return s.GetTokens(WCCSParserRANGLE)
}

func (s *PrefixedContext) RANGLE(i int) antlr.TerminalNode {
	return s.GetToken(WCCSParserRANGLE, i)
}

func (s *PrefixedContext) AllDOT() []antlr.TerminalNode {
	return s.GetTokens(WCCSParserDOT)
}

func (s *PrefixedContext) DOT(i int) antlr.TerminalNode {
	return s.GetToken(WCCSParserDOT, i)
}

func (s *PrefixedContext) AllCOLON() []antlr.TerminalNode {
	return s.GetTokens(WCCSParserCOLON)
}

func (s *PrefixedContext) COLON(i int) antlr.TerminalNode {
	return s.GetToken(WCCSParserCOLON, i)
}

func (s *PrefixedContext) AllZERO() []antlr.TerminalNode {
	return s.GetTokens(WCCSParserZERO)
}

func (s *PrefixedContext) ZERO(i int) antlr.TerminalNode {
	return s.GetToken(WCCSParserZERO, i)
}

func (s *PrefixedContext) AllNAME() []antlr.TerminalNode {
	return s.GetTokens(WCCSParserNAME)
}

func (s *PrefixedContext) NAME(i int) antlr.TerminalNode {
	return s.GetToken(WCCSParserNAME, i)
}

func (s *PrefixedContext) AllRestriction() []IRestrictionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IRestrictionContext); ok {
			len++
		}
	}

	tst := make([]IRestrictionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IRestrictionContext); ok {
			tst[i] = t.(IRestrictionContext)
			i++
		}
	}

	return tst
}

func (s *PrefixedContext) Restriction(i int) IRestrictionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IRestrictionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IRestrictionContext)
}

func (s *PrefixedContext) AllRenaming() []IRenamingContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IRenamingContext); ok {
			len++
		}
	}

	tst := make([]IRenamingContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IRenamingContext); ok {
			tst[i] = t.(IRenamingContext)
			i++
		}
	}

	return tst
}

func (s *PrefixedContext) Renaming(i int) IRenamingContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IRenamingContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IRenamingContext)
}

func (s *PrefixedContext) AllBANG() []antlr.TerminalNode {
	return s.GetTokens(WCCSParserBANG)
}

func (s *PrefixedContext) BANG(i int) antlr.TerminalNode {
	return s.GetToken(WCCSParserBANG, i)
}

func (s *PrefixedContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(WCCSParserCOMMA)
}

func (s *PrefixedContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(WCCSParserCOMMA, i)
}

func (s *PrefixedContext) AllNUMBER() []antlr.TerminalNode {
	return s.GetTokens(WCCSParserNUMBER)
}

func (s *PrefixedContext) NUMBER(i int) antlr.TerminalNode {
	return s.GetToken(WCCSParserNUMBER, i)
}

func (s *PrefixedContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PrefixedContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *WCCSParser) Prefixed() (localctx IPrefixedContext) {
	localctx = NewPrefixedContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 8, WCCSParserRULE_prefixed)
	var _la int

	var _alt int

	p.EnterOuterAlt(localctx, 1)
	p.Tree.Begin()
	p.SetState(73)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 7, p.GetParserRuleContext())
	if p.HasError() {
		goto errorExit
	}
	for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
		if _alt == 1 {
			p.SetState(71)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}

			switch p.GetTokenStream().LA(1) {
			case WCCSParserLANGLE:
				{
					p.SetState(54)
					p.Match(WCCSParserLANGLE)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(55)

					var _m = p.Match(WCCSParserNAME)

					localctx.(*PrefixedContext).word = _m
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				p.Tree.Action(localctx.(*PrefixedContext).GetWord())
				p.SetState(59)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)

				if _la == WCCSParserBANG {
					{
						p.SetState(57)
						p.Match(WCCSParserBANG)
						if p.HasError() {
							// Recognition error - abort rule
							goto errorExit
						}
					}
					p.Tree.Output()

				}
				p.SetState(64)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)

				if _la == WCCSParserCOMMA {
					{
						p.SetState(61)
						p.Match(WCCSParserCOMMA)
						if p.HasError() {
							// Recognition error - abort rule
							goto errorExit
						}
					}
					{
						p.SetState(62)

						var _lt = p.GetTokenStream().LT(1)

						localctx.(*PrefixedContext).word = _lt

						_la = p.GetTokenStream().LA(1)

						if !(_la == WCCSParserZERO || _la == WCCSParserNUMBER) {
							var _ri = p.GetErrorHandler().RecoverInline(p)

							localctx.(*PrefixedContext).word = _ri
						} else {
							p.GetErrorHandler().ReportMatch(p)
							p.Consume()
						}
					}
					p.Tree.Weight(localctx.(*PrefixedContext).GetWord())

				}
				{
					p.SetState(66)
					p.Match(WCCSParserRANGLE)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(67)
					p.Match(WCCSParserDOT)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}

			case WCCSParserNAME:
				{
					p.SetState(68)

					var _m = p.Match(WCCSParserNAME)

					localctx.(*PrefixedContext).word = _m
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(69)
					p.Match(WCCSParserCOLON)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				p.Tree.Proposition(localctx.(*PrefixedContext).GetWord())

			default:
				p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
				goto errorExit
			}

		}
		p.SetState(75)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 7, p.GetParserRuleContext())
		if p.HasError() {
			goto errorExit
		}
	}
	p.SetState(84)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case WCCSParserZERO:
		{
			p.SetState(76)

			var _m = p.Match(WCCSParserZERO)

			localctx.(*PrefixedContext).word = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.Tree.Nil(localctx.(*PrefixedContext).GetWord())

	case WCCSParserNAME:
		{
			p.SetState(78)

			var _m = p.Match(WCCSParserNAME)

			localctx.(*PrefixedContext).word = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.Tree.Call(localctx.(*PrefixedContext).GetWord())

	case WCCSParserLPAREN:
		{
			p.SetState(80)
			p.Match(WCCSParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(81)
			p.Choice()
		}
		{
			p.SetState(82)
			p.Match(WCCSParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	p.SetState(90)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == WCCSParserBACKSLASH || _la == WCCSParserLBRACKET {
		p.SetState(88)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case WCCSParserBACKSLASH:
			{
				p.SetState(86)
				p.Restriction()
			}

		case WCCSParserLBRACKET:
			{
				p.SetState(87)
				p.Renaming()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

		p.SetState(92)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.Tree.Prefixed()

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IRestrictionContext is an interface to support dynamic dispatch.
type IRestrictionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	BACKSLASH() antlr.TerminalNode
	LBRACE() antlr.TerminalNode
	RBRACE() antlr.TerminalNode
	AllMember() []IMemberContext
	Member(i int) IMemberContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsRestrictionContext differentiates from other interfaces.
	IsRestrictionContext()
}

type RestrictionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyRestrictionContext() *RestrictionContext {
	var p = new(RestrictionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WCCSParserRULE_restriction
	return p
}

func InitEmptyRestrictionContext(p *RestrictionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WCCSParserRULE_restriction
}

func (*RestrictionContext) IsRestrictionContext() {}

func NewRestrictionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *RestrictionContext {
	var p = new(RestrictionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = WCCSParserRULE_restriction

	return p
}

func (s *RestrictionContext) GetParser() antlr.Parser { return s.parser }

func (s *RestrictionContext) BACKSLASH() antlr.TerminalNode {
	return s.GetToken(WCCSParserBACKSLASH, 0)
}

func (s *RestrictionContext) LBRACE() antlr.TerminalNode {
	return s.GetToken(WCCSParserLBRACE, 0)
}

func (s *RestrictionContext) RBRACE() antlr.TerminalNode {
	return s.GetToken(WCCSParserRBRACE, 0)
}

func (s *RestrictionContext) AllMember() []IMemberContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IMemberContext); ok {
			len++
		}
	}

	tst := make([]IMemberContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IMemberContext); ok {
			tst[i] = t.(IMemberContext)
			i++
		}
	}

	return tst
}

func (s *RestrictionContext) Member(i int) IMemberContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IMemberContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IMemberContext)
}

func (s *RestrictionContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(WCCSParserCOMMA)
}

func (s *RestrictionContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(WCCSParserCOMMA, i)
}

func (s *RestrictionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *RestrictionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *WCCSParser) Restriction() (localctx IRestrictionContext) {
	localctx = NewRestrictionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 10, WCCSParserRULE_restriction)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(95)
		p.Match(WCCSParserBACKSLASH)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(96)
		p.Match(WCCSParserLBRACE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(105)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == WCCSParserNAME {
		{
			p.SetState(97)
			p.Member()
		}
		p.SetState(102)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == WCCSParserCOMMA {
			{
				p.SetState(98)
				p.Match(WCCSParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(99)
				p.Member()
			}

			p.SetState(104)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	}
	{
		p.SetState(107)
		p.Match(WCCSParserRBRACE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.Tree.Restriction(localctx.GetStart())

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IMemberContext is an interface to support dynamic dispatch.
type IMemberContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NAME() antlr.TerminalNode

	// IsMemberContext differentiates from other interfaces.
	IsMemberContext()
}

type MemberContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyMemberContext() *MemberContext {
	var p = new(MemberContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WCCSParserRULE_member
	return p
}

func InitEmptyMemberContext(p *MemberContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WCCSParserRULE_member
}

func (*MemberContext) IsMemberContext() {}

func NewMemberContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *MemberContext {
	var p = new(MemberContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = WCCSParserRULE_member

	return p
}

func (s *MemberContext) GetParser() antlr.Parser { return s.parser }

func (s *MemberContext) NAME() antlr.TerminalNode {
	return s.GetToken(WCCSParserNAME, 0)
}

func (s *MemberContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *MemberContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *WCCSParser) Member() (localctx IMemberContext) {
	localctx = NewMemberContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 12, WCCSParserRULE_member)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(110)
		p.Match(WCCSParserNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.Tree.Label(localctx.GetStart())

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IRenamingContext is an interface to support dynamic dispatch.
type IRenamingContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	LBRACKET() antlr.TerminalNode
	RBRACKET() antlr.TerminalNode
	AllChange() []IChangeContext
	Change(i int) IChangeContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsRenamingContext differentiates from other interfaces.
	IsRenamingContext()
}

type RenamingContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyRenamingContext() *RenamingContext {
	var p = new(RenamingContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WCCSParserRULE_renaming
	return p
}

func InitEmptyRenamingContext(p *RenamingContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WCCSParserRULE_renaming
}

func (*RenamingContext) IsRenamingContext() {}

func NewRenamingContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *RenamingContext {
	var p = new(RenamingContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = WCCSParserRULE_renaming

	return p
}

func (s *RenamingContext) GetParser() antlr.Parser { return s.parser }

func (s *RenamingContext) LBRACKET() antlr.TerminalNode {
	return s.GetToken(WCCSParserLBRACKET, 0)
}

func (s *RenamingContext) RBRACKET() antlr.TerminalNode {
	return s.GetToken(WCCSParserRBRACKET, 0)
}

func (s *RenamingContext) AllChange() []IChangeContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IChangeContext); ok {
			len++
		}
	}

	tst := make([]IChangeContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IChangeContext); ok {
			tst[i] = t.(IChangeContext)
			i++
		}
	}

	return tst
}

func (s *RenamingContext) Change(i int) IChangeContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IChangeContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IChangeContext)
}

func (s *RenamingContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(WCCSParserCOMMA)
}

func (s *RenamingContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(WCCSParserCOMMA, i)
}

func (s *RenamingContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *RenamingContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *WCCSParser) Renaming() (localctx IRenamingContext) {
	localctx = NewRenamingContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 14, WCCSParserRULE_renaming)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(113)
		p.Match(WCCSParserLBRACKET)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(122)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == WCCSParserNAME {
		{
			p.SetState(114)
			p.Change()
		}
		p.SetState(119)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == WCCSParserCOMMA {
			{
				p.SetState(115)
				p.Match(WCCSParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(116)
				p.Change()
			}

			p.SetState(121)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	}
	{
		p.SetState(124)
		p.Match(WCCSParserRBRACKET)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.Tree.Relabelling(localctx.GetStart())

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IChangeContext is an interface to support dynamic dispatch.
type IChangeContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetFrom returns the from token.
	GetFrom() antlr.Token

	// GetTo returns the to token.
	GetTo() antlr.Token

	// SetFrom sets the from token.
	SetFrom(antlr.Token)

	// SetTo sets the to token.
	SetTo(antlr.Token)

	// Getter signatures
	AllNAME() []antlr.TerminalNode
	NAME(i int) antlr.TerminalNode
	ARROW() antlr.TerminalNode
	DOUBLEARROW() antlr.TerminalNode

	// IsChangeContext differentiates from other interfaces.
	IsChangeContext()
}

type ChangeContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	from   antlr.Token
	to     antlr.Token
}

func NewEmptyChangeContext() *ChangeContext {
	var p = new(ChangeContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WCCSParserRULE_change
	return p
}

func InitEmptyChangeContext(p *ChangeContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WCCSParserRULE_change
}

func (*ChangeContext) IsChangeContext() {}

func NewChangeContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ChangeContext {
	var p = new(ChangeContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = WCCSParserRULE_change

	return p
}

func (s *ChangeContext) GetParser() antlr.Parser { return s.parser }

func (s *ChangeContext) GetFrom() antlr.Token { return s.from }

func (s *ChangeContext) GetTo() antlr.Token { return s.to }

func (s *ChangeContext) SetFrom(v antlr.Token) { s.from = v }

func (s *ChangeContext) SetTo(v antlr.Token) { s.to = v }

func (s *ChangeContext) AllNAME() []antlr.TerminalNode {
	return s.GetTokens(WCCSParserNAME)
}

func (s *ChangeContext) NAME(i int) antlr.TerminalNode {
	return s.GetToken(WCCSParserNAME, i)
}

func (s *ChangeContext) ARROW() antlr.TerminalNode {
	return s.GetToken(WCCSParserARROW, 0)
}

func (s *ChangeContext) DOUBLEARROW() antlr.TerminalNode {
	return s.GetToken(WCCSParserDOUBLEARROW, 0)
}

func (s *ChangeContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ChangeContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *WCCSParser) Change() (localctx IChangeContext) {
	localctx = NewChangeContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 16, WCCSParserRULE_change)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(127)

		var _m = p.Match(WCCSParserNAME)

		localctx.(*ChangeContext).from = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(134)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case WCCSParserARROW:
		{
			p.SetState(128)
			p.Match(WCCSParserARROW)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(129)

			var _m = p.Match(WCCSParserNAME)

			localctx.(*ChangeContext).to = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.Tree.LabelChange(localctx.(*ChangeContext).GetFrom(), localctx.(*ChangeContext).GetTo())

	case WCCSParserDOUBLEARROW:
		{
			p.SetState(131)
			p.Match(WCCSParserDOUBLEARROW)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(132)

			var _m = p.Match(WCCSParserNAME)

			localctx.(*ChangeContext).to = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.Tree.PropositionChange(localctx.(*ChangeContext).GetFrom(), localctx.(*ChangeContext).GetTo())

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}
