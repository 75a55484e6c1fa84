// Code generated from CCS.g4 by ANTLR 4.13.1. DO NOT EDIT.

package ccsparser // CCS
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

type CCSParser struct {
	*antlr.BaseParser
}

var CCSParserStaticData struct {
	once                   sync.Once
	serializedATN          []int32
	LiteralNames           []string
	SymbolicNames          []string
	RuleNames              []string
	PredictionContextCache *antlr.PredictionContextCache
	atn                    *antlr.ATN
	decisionToDFA          []*antlr.DFA
}

func ccsParserInit() {
	staticData := &CCSParserStaticData
	staticData.LiteralNames = []string{
		"", "'agent'", "'proc'", "'set'", "'nil'", "", "", "", "'0'", "'='",
		"';'", "'+'", "'|'", "'.'", "','", "'/'", "'\\'", "'('", "')'", "'{'",
		"'}'", "'['", "']'", "", "':='",
	}
	staticData.SymbolicNames = []string{
		"", "AGENT", "PROC", "SET", "NIL", "NAME", "LABEL", "COLABEL", "ZERO",
		"EQUALS", "SEMI", "PLUS", "BAR", "DOT", "COMMA", "SLASH", "BACKSLASH",
		"LPAREN", "RPAREN", "LBRACE", "RBRACE", "LBRACKET", "RBRACKET", "NUMBER",
		"ASSIGN", "STRING", "OPENSTRING", "COMMENT", "SPACE", "OTHER",
	}
	staticData.RuleNames = []string{
		"model", "definition", "setDefinition", "choice", "parallel", "prefixed",
		"restriction", "relabelling", "labelSet", "label",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 29, 119, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2, 4, 7,
		4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 1, 0, 1,
		0, 1, 0, 5, 0, 24, 8, 0, 10, 0, 12, 0, 27, 9, 0, 1, 0, 1, 0, 1, 1, 3, 1,
		32, 8, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 3, 1,
		3, 1, 3, 5, 3, 46, 8, 3, 10, 3, 12, 3, 49, 9, 3, 1, 4, 1, 4, 1, 4, 5, 4,
		54, 8, 4, 10, 4, 12, 4, 57, 9, 4, 1, 5, 1, 5, 5, 5, 61, 8, 5, 10, 5, 12,
		5, 64, 9, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 3, 5, 73, 8, 5,
		1, 5, 1, 5, 5, 5, 77, 8, 5, 10, 5, 12, 5, 80, 9, 5, 1, 6, 1, 6, 1, 6, 1,
		6, 3, 6, 86, 8, 6, 1, 7, 1, 7, 1, 7, 1, 7, 1, 7, 1, 7, 1, 7, 1, 7, 1, 7,
		5, 7, 97, 8, 7, 10, 7, 12, 7, 100, 9, 7, 1, 7, 1, 7, 1, 8, 1, 8, 1, 8,
		1, 8, 5, 8, 108, 8, 8, 10, 8, 12, 8, 111, 9, 8, 3, 8, 113, 8, 8, 1, 8,
		1, 8, 1, 9, 1, 9, 1, 9, 0, 0, 10, 0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 0,
		3, 1, 0, 1, 2, 2, 0, 1, 4, 6, 7, 2, 0, 1, 4, 6, 6, 125, 0, 25, 1, 0, 0,
		0, 2, 31, 1, 0, 0, 0, 4, 37, 1, 0, 0, 0, 6, 42, 1, 0, 0, 0, 8, 50, 1, 0,
		0, 0, 10, 62, 1, 0, 0, 0, 12, 81, 1, 0, 0, 0, 14, 87, 1, 0, 0, 0, 16, 103,
		1, 0, 0, 0, 18, 116, 1, 0, 0, 0, 20, 24, 3, 2, 1, 0, 21, 24, 3, 4, 2, 0,
		22, 24, 5, 10, 0, 0, 23, 20, 1, 0, 0, 0, 23, 21, 1, 0, 0, 0, 23, 22, 1,
		0, 0, 0, 24, 27, 1, 0, 0, 0, 25, 23, 1, 0, 0, 0, 25, 26, 1, 0, 0, 0, 26,
		28, 1, 0, 0, 0, 27, 25, 1, 0, 0, 0, 28, 29, 5, 0, 0, 1, 29, 1, 1, 0, 0,
		0, 30, 32, 7, 0, 0, 0, 31, 30, 1, 0, 0, 0, 31, 32, 1, 0, 0, 0, 32, 33,
		1, 0, 0, 0, 33, 34, 5, 5, 0, 0, 34, 35, 5, 9, 0, 0, 35, 36, 3, 6, 3, 0,
		36, 3, 1, 0, 0, 0, 37, 38, 5, 3, 0, 0, 38, 39, 5, 5, 0, 0, 39, 40, 5, 9,
		0, 0, 40, 41, 3, 16, 8, 0, 41, 5, 1, 0, 0, 0, 42, 47, 3, 8, 4, 0, 43, 44,
		5, 11, 0, 0, 44, 46, 3, 8, 4, 0, 45, 43, 1, 0, 0, 0, 46, 49, 1, 0, 0, 0,
		47, 45, 1, 0, 0, 0, 47, 48, 1, 0, 0, 0, 48, 7, 1, 0, 0, 0, 49, 47, 1, 0,
		0, 0, 50, 55, 3, 10, 5, 0, 51, 52, 5, 12, 0, 0, 52, 54, 3, 10, 5, 0, 53,
		51, 1, 0, 0, 0, 54, 57, 1, 0, 0, 0, 55, 53, 1, 0, 0, 0, 55, 56, 1, 0, 0,
		0, 56, 9, 1, 0, 0, 0, 57, 55, 1, 0, 0, 0, 58, 59, 7, 1, 0, 0, 59, 61, 5,
		13, 0, 0, 60, 58, 1, 0, 0, 0, 61, 64, 1, 0, 0, 0, 62, 60, 1, 0, 0, 0, 62,
		63, 1, 0, 0, 0, 63, 72, 1, 0, 0, 0, 64, 62, 1, 0, 0, 0, 65, 73, 5, 8, 0,
		0, 66, 73, 5, 4, 0, 0, 67, 73, 5, 5, 0, 0, 68, 69, 5, 17, 0, 0, 69, 70,
		3, 6, 3, 0, 70, 71, 5, 18, 0, 0, 71, 73, 1, 0, 0, 0, 72, 65, 1, 0, 0, 0,
		72, 66, 1, 0, 0, 0, 72, 67, 1, 0, 0, 0, 72, 68, 1, 0, 0, 0, 73, 78, 1,
		0, 0, 0, 74, 77, 3, 12, 6, 0, 75, 77, 3, 14, 7, 0, 76, 74, 1, 0, 0, 0,
		76, 75, 1, 0, 0, 0, 77, 80, 1, 0, 0, 0, 78, 76, 1, 0, 0, 0, 78, 79, 1,
		0, 0, 0, 79, 11, 1, 0, 0, 0, 80, 78, 1, 0, 0, 0, 81, 85, 5, 16, 0, 0, 82,
		86, 3, 16, 8, 0, 83, 86, 3, 18, 9, 0, 84, 86, 5, 5, 0, 0, 85, 82, 1, 0,
		0, 0, 85, 83, 1, 0, 0, 0, 85, 84, 1, 0, 0, 0, 86, 13, 1, 0, 0, 0, 87, 88,
		5, 21, 0, 0, 88, 89, 3, 18, 9, 0, 89, 90, 5, 15, 0, 0, 90, 98, 3, 18, 9,
		0, 91, 92, 5, 14, 0, 0, 92, 93, 3, 18, 9, 0, 93, 94, 5, 15, 0, 0, 94, 95,
		3, 18, 9, 0, 95, 97, 1, 0, 0, 0, 96, 91, 1, 0, 0, 0, 97, 100, 1, 0, 0,
		0, 98, 96, 1, 0, 0, 0, 98, 99, 1, 0, 0, 0, 99, 101, 1, 0, 0, 0, 100, 98,
		1, 0, 0, 0, 101, 102, 5, 22, 0, 0, 102, 15, 1, 0, 0, 0, 103, 112, 5, 19,
		0, 0, 104, 109, 3, 18, 9, 0, 105, 106, 5, 14, 0, 0, 106, 108, 3, 18, 9,
		0, 107, 105, 1, 0, 0, 0, 108, 111, 1, 0, 0, 0, 109, 107, 1, 0, 0, 0, 109,
		110, 1, 0, 0, 0, 110, 113, 1, 0, 0, 0, 111, 109, 1, 0, 0, 0, 112, 104,
		1, 0, 0, 0, 112, 113, 1, 0, 0, 0, 113, 114, 1, 0, 0, 0, 114, 115, 5, 20,
		0, 0, 115, 17, 1, 0, 0, 0, 116, 117, 7, 2, 0, 0, 117, 19, 1, 0, 0, 0, 13,
		23, 25, 31, 47, 55, 62, 72, 76, 78, 85, 98, 109, 112,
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

// CCSParserInit initializes any static state used to implement CCSParser. By default the
// static state used to implement the parser is lazily initialized during the first call to
// NewCCSParser(). You can call this function if you wish to initialize the static state ahead
// of time.
func CCSParserInit() {
	staticData := &CCSParserStaticData
	staticData.once.Do(ccsParserInit)
}

// NewCCSParser produces a new parser instance for the optional input antlr.TokenStream.
func NewCCSParser(input antlr.TokenStream) *CCSParser {
	CCSParserInit()
	this := new(CCSParser)
	this.BaseParser = antlr.NewBaseParser(input)
	staticData := &CCSParserStaticData
	this.Interpreter = antlr.NewParserATNSimulator(this, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	this.RuleNames = staticData.RuleNames
	this.LiteralNames = staticData.LiteralNames
	this.SymbolicNames = staticData.SymbolicNames
	this.GrammarFileName = "CCS.g4"

	return this
}

// CCSParser tokens.
const (
	CCSParserEOF        = antlr.TokenEOF
	CCSParserAGENT      = 1
	CCSParserPROC       = 2
	CCSParserSET        = 3
	CCSParserNIL        = 4
	CCSParserNAME       = 5
	CCSParserLABEL      = 6
	CCSParserCOLABEL    = 7
	CCSParserZERO       = 8
	CCSParserEQUALS     = 9
	CCSParserSEMI       = 10
	CCSParserPLUS       = 11
	CCSParserBAR        = 12
	CCSParserDOT        = 13
	CCSParserCOMMA      = 14
	CCSParserSLASH      = 15
	CCSParserBACKSLASH  = 16
	CCSParserLPAREN     = 17
	CCSParserRPAREN     = 18
	CCSParserLBRACE     = 19
	CCSParserRBRACE     = 20
	CCSParserLBRACKET   = 21
	CCSParserRBRACKET   = 22
	CCSParserNUMBER     = 23
	CCSParserASSIGN     = 24
	CCSParserSTRING     = 25
	CCSParserOPENSTRING = 26
	CCSParserCOMMENT    = 27
	CCSParserSPACE      = 28
	CCSParserOTHER      = 29
)

// CCSParser rules.
const (
	CCSParserRULE_model         = 0
	CCSParserRULE_definition    = 1
	CCSParserRULE_setDefinition = 2
	CCSParserRULE_choice        = 3
	CCSParserRULE_parallel      = 4
	CCSParserRULE_prefixed      = 5
	CCSParserRULE_restriction   = 6
	CCSParserRULE_relabelling   = 7
	CCSParserRULE_labelSet      = 8
	CCSParserRULE_label         = 9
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
	AllSetDefinition() []ISetDefinitionContext
	SetDefinition(i int) ISetDefinitionContext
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
	p.RuleIndex = CCSParserRULE_model
	return p
}

func InitEmptyModelContext(p *ModelContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_model
}

func (*ModelContext) IsModelContext() {}

func NewModelContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ModelContext {
	var p = new(ModelContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CCSParserRULE_model

	return p
}

func (s *ModelContext) GetParser() antlr.Parser { return s.parser }

func (s *ModelContext) EOF() antlr.TerminalNode {
	return s.GetToken(CCSParserEOF, 0)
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

func (s *ModelContext) AllSetDefinition() []ISetDefinitionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISetDefinitionContext); ok {
			len++
		}
	}

	tst := make([]ISetDefinitionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISetDefinitionContext); ok {
			tst[i] = t.(ISetDefinitionContext)
			i++
		}
	}

	return tst
}

func (s *ModelContext) SetDefinition(i int) ISetDefinitionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISetDefinitionContext); ok {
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

	return t.(ISetDefinitionContext)
}

func (s *ModelContext) AllSEMI() []antlr.TerminalNode {
	return s.GetTokens(CCSParserSEMI)
}

func (s *ModelContext) SEMI(i int) antlr.TerminalNode {
	return s.GetToken(CCSParserSEMI, i)
}

func (s *ModelContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ModelContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CCSParser) Model() (localctx IModelContext) {
	localctx = NewModelContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 0, CCSParserRULE_model)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(25)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1070) != 0 {
		p.SetState(23)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case CCSParserAGENT, CCSParserPROC, CCSParserNAME:
			{
				p.SetState(20)
				p.Definition()
			}

		case CCSParserSET:
			{
				p.SetState(21)
				p.SetDefinition()
			}

		case CCSParserSEMI:
			{
				p.SetState(22)
				p.Match(CCSParserSEMI)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

		p.SetState(27)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(28)
		p.Match(CCSParserEOF)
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
	EQUALS() antlr.TerminalNode
	Choice() IChoiceContext
	AGENT() antlr.TerminalNode
	PROC() antlr.TerminalNode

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
	p.RuleIndex = CCSParserRULE_definition
	return p
}

func InitEmptyDefinitionContext(p *DefinitionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_definition
}

func (*DefinitionContext) IsDefinitionContext() {}

func NewDefinitionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DefinitionContext {
	var p = new(DefinitionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CCSParserRULE_definition

	return p
}

func (s *DefinitionContext) GetParser() antlr.Parser { return s.parser }

func (s *DefinitionContext) NAME() antlr.TerminalNode {
	return s.GetToken(CCSParserNAME, 0)
}

func (s *DefinitionContext) EQUALS() antlr.TerminalNode {
	return s.GetToken(CCSParserEQUALS, 0)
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

func (s *DefinitionContext) AGENT() antlr.TerminalNode {
	return s.GetToken(CCSParserAGENT, 0)
}

func (s *DefinitionContext) PROC() antlr.TerminalNode {
	return s.GetToken(CCSParserPROC, 0)
}

func (s *DefinitionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DefinitionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CCSParser) Definition() (localctx IDefinitionContext) {
	localctx = NewDefinitionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 2, CCSParserRULE_definition)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(31)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CCSParserAGENT || _la == CCSParserPROC {
		{
			p.SetState(30)
			_la = p.GetTokenStream().LA(1)

			if !(_la == CCSParserAGENT || _la == CCSParserPROC) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	}
	{
		p.SetState(33)
		p.Match(CCSParserNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(34)
		p.Match(CCSParserEQUALS)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(35)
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

// ISetDefinitionContext is an interface to support dynamic dispatch.
type ISetDefinitionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	SET() antlr.TerminalNode
	NAME() antlr.TerminalNode
	EQUALS() antlr.TerminalNode
	LabelSet() ILabelSetContext

	// IsSetDefinitionContext differentiates from other interfaces.
	IsSetDefinitionContext()
}

type SetDefinitionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySetDefinitionContext() *SetDefinitionContext {
	var p = new(SetDefinitionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_setDefinition
	return p
}

func InitEmptySetDefinitionContext(p *SetDefinitionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_setDefinition
}

func (*SetDefinitionContext) IsSetDefinitionContext() {}

func NewSetDefinitionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SetDefinitionContext {
	var p = new(SetDefinitionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CCSParserRULE_setDefinition

	return p
}

func (s *SetDefinitionContext) GetParser() antlr.Parser { return s.parser }

func (s *SetDefinitionContext) SET() antlr.TerminalNode {
	return s.GetToken(CCSParserSET, 0)
}

func (s *SetDefinitionContext) NAME() antlr.TerminalNode {
	return s.GetToken(CCSParserNAME, 0)
}

func (s *SetDefinitionContext) EQUALS() antlr.TerminalNode {
	return s.GetToken(CCSParserEQUALS, 0)
}

func (s *SetDefinitionContext) LabelSet() ILabelSetContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILabelSetContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILabelSetContext)
}

func (s *SetDefinitionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SetDefinitionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CCSParser) SetDefinition() (localctx ISetDefinitionContext) {
	localctx = NewSetDefinitionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 4, CCSParserRULE_setDefinition)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(37)
		p.Match(CCSParserSET)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(38)
		p.Match(CCSParserNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(39)
		p.Match(CCSParserEQUALS)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(40)
		p.LabelSet()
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
	p.RuleIndex = CCSParserRULE_choice
	return p
}

func InitEmptyChoiceContext(p *ChoiceContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_choice
}

func (*ChoiceContext) IsChoiceContext() {}

func NewChoiceContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ChoiceContext {
	var p = new(ChoiceContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CCSParserRULE_choice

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
	return s.GetTokens(CCSParserPLUS)
}

func (s *ChoiceContext) PLUS(i int) antlr.TerminalNode {
	return s.GetToken(CCSParserPLUS, i)
}

func (s *ChoiceContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ChoiceContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CCSParser) Choice() (localctx IChoiceContext) {
	localctx = NewChoiceContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 6, CCSParserRULE_choice)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(42)
		p.Parallel()
	}
	p.SetState(47)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == CCSParserPLUS {
		{
			p.SetState(43)
			p.Match(CCSParserPLUS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(44)
			p.Parallel()
		}

		p.SetState(49)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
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
	p.RuleIndex = CCSParserRULE_parallel
	return p
}

func InitEmptyParallelContext(p *ParallelContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_parallel
}

func (*ParallelContext) IsParallelContext() {}

func NewParallelContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ParallelContext {
	var p = new(ParallelContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CCSParserRULE_parallel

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
	return s.GetTokens(CCSParserBAR)
}

func (s *ParallelContext) BAR(i int) antlr.TerminalNode {
	return s.GetToken(CCSParserBAR, i)
}

func (s *ParallelContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ParallelContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CCSParser) Parallel() (localctx IParallelContext) {
	localctx = NewParallelContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 8, CCSParserRULE_parallel)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(50)
		p.Prefixed()
	}
	p.SetState(55)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == CCSParserBAR {
		{
			p.SetState(51)
			p.Match(CCSParserBAR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(52)
			p.Prefixed()
		}

		p.SetState(57)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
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

// IPrefixedContext is an interface to support dynamic dispatch.
type IPrefixedContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	ZERO() antlr.TerminalNode
	AllNIL() []antlr.TerminalNode
	NIL(i int) antlr.TerminalNode
	NAME() antlr.TerminalNode
	LPAREN() antlr.TerminalNode
	Choice() IChoiceContext
	RPAREN() antlr.TerminalNode
	AllDOT() []antlr.TerminalNode
	DOT(i int) antlr.TerminalNode
	AllRestriction() []IRestrictionContext
	Restriction(i int) IRestrictionContext
	AllRelabelling() []IRelabellingContext
	Relabelling(i int) IRelabellingContext
	AllLABEL() []antlr.TerminalNode
	LABEL(i int) antlr.TerminalNode
	AllCOLABEL() []antlr.TerminalNode
	COLABEL(i int) antlr.TerminalNode
	AllAGENT() []antlr.TerminalNode
	AGENT(i int) antlr.TerminalNode
	AllPROC() []antlr.TerminalNode
	PROC(i int) antlr.TerminalNode
	AllSET() []antlr.TerminalNode
	SET(i int) antlr.TerminalNode

	// IsPrefixedContext differentiates from other interfaces.
	IsPrefixedContext()
}

type PrefixedContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyPrefixedContext() *PrefixedContext {
	var p = new(PrefixedContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_prefixed
	return p
}

func InitEmptyPrefixedContext(p *PrefixedContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_prefixed
}

func (*PrefixedContext) IsPrefixedContext() {}

func NewPrefixedContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PrefixedContext {
	var p = new(PrefixedContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CCSParserRULE_prefixed

	return p
}

func (s *PrefixedContext) GetParser() antlr.Parser { return s.parser }

func (s *PrefixedContext) ZERO() antlr.TerminalNode {
	return s.GetToken(CCSParserZERO, 0)
}

func (s *PrefixedContext) AllNIL() []antlr.TerminalNode {
	return s.GetTokens(CCSParserNIL)
}

func (s *PrefixedContext) NIL(i int) antlr.TerminalNode {
	return s.GetToken(CCSParserNIL, i)
}

func (s *PrefixedContext) NAME() antlr.TerminalNode {
	return s.GetToken(CCSParserNAME, 0)
}

func (s *PrefixedContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(CCSParserLPAREN, 0)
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
	return s.GetToken(CCSParserRPAREN, 0)
}

func (s *PrefixedContext) AllDOT() []antlr.TerminalNode {
	return s.GetTokens(CCSParserDOT)
}

func (s *PrefixedContext) DOT(i int) antlr.TerminalNode {
	return s.GetToken(CCSParserDOT, i)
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

func (s *PrefixedContext) AllRelabelling() []IRelabellingContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IRelabellingContext); ok {
			len++
		}
	}

	tst := make([]IRelabellingContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IRelabellingContext); ok {
			tst[i] = t.(IRelabellingContext)
			i++
		}
	}

	return tst
}

func (s *PrefixedContext) Relabelling(i int) IRelabellingContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IRelabellingContext); ok {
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

	return t.(IRelabellingContext)
}

func (s *PrefixedContext) AllLABEL() []antlr.TerminalNode {
	return s.GetTokens(CCSParserLABEL)
}

func (s *PrefixedContext) LABEL(i int) antlr.TerminalNode {
	return s.GetToken(CCSParserLABEL, i)
}

func (s *PrefixedContext) AllCOLABEL() []antlr.TerminalNode {
	return s.GetTokens(CCSParserCOLABEL)
}

func (s *PrefixedContext) COLABEL(i int) antlr.TerminalNode {
	return s.GetToken(CCSParserCOLABEL, i)
}

func (s *PrefixedContext) AllAGENT() []antlr.TerminalNode {
	return s.GetTokens(CCSParserAGENT)
}

func (s *PrefixedContext) AGENT(i int) antlr.TerminalNode {
	return s.GetToken(CCSParserAGENT, i)
}

func (s *PrefixedContext) AllPROC() []antlr.TerminalNode {
	return s.GetTokens(CCSParserPROC)
}

func (s *PrefixedContext) PROC(i int) antlr.TerminalNode {
	return s.GetToken(CCSParserPROC, i)
}

func (s *PrefixedContext) AllSET() []antlr.TerminalNode {
	return s.GetTokens(CCSParserSET)
}

func (s *PrefixedContext) SET(i int) antlr.TerminalNode {
	return s.GetToken(CCSParserSET, i)
}

func (s *PrefixedContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PrefixedContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CCSParser) Prefixed() (localctx IPrefixedContext) {
	localctx = NewPrefixedContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 10, CCSParserRULE_prefixed)
	var _la int

	var _alt int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(62)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 5, p.GetParserRuleContext())
	if p.HasError() {
		goto errorExit
	}
	for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
		if _alt == 1 {
			{
				p.SetState(58)
				_la = p.GetTokenStream().LA(1)

				if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&222) != 0) {
					p.GetErrorHandler().RecoverInline(p)
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}
			{
				p.SetState(59)
				p.Match(CCSParserDOT)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		p.SetState(64)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 5, p.GetParserRuleContext())
		if p.HasError() {
			goto errorExit
		}
	}
	p.SetState(72)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CCSParserZERO:
		{
			p.SetState(65)
			p.Match(CCSParserZERO)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CCSParserNIL:
		{
			p.SetState(66)
			p.Match(CCSParserNIL)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CCSParserNAME:
		{
			p.SetState(67)
			p.Match(CCSParserNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CCSParserLPAREN:
		{
			p.SetState(68)
			p.Match(CCSParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(69)
			p.Choice()
		}
		{
			p.SetState(70)
			p.Match(CCSParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	p.SetState(78)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == CCSParserBACKSLASH || _la == CCSParserLBRACKET {
		p.SetState(76)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case CCSParserBACKSLASH:
			{
				p.SetState(74)
				p.Restriction()
			}

		case CCSParserLBRACKET:
			{
				p.SetState(75)
				p.Relabelling()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

		p.SetState(80)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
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

// IRestrictionContext is an interface to support dynamic dispatch.
type IRestrictionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	BACKSLASH() antlr.TerminalNode
	LabelSet() ILabelSetContext
	Label() ILabelContext
	NAME() antlr.TerminalNode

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
	p.RuleIndex = CCSParserRULE_restriction
	return p
}

func InitEmptyRestrictionContext(p *RestrictionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_restriction
}

func (*RestrictionContext) IsRestrictionContext() {}

func NewRestrictionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *RestrictionContext {
	var p = new(RestrictionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CCSParserRULE_restriction

	return p
}

func (s *RestrictionContext) GetParser() antlr.Parser { return s.parser }

func (s *RestrictionContext) BACKSLASH() antlr.TerminalNode {
	return s.GetToken(CCSParserBACKSLASH, 0)
}

func (s *RestrictionContext) LabelSet() ILabelSetContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILabelSetContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILabelSetContext)
}

func (s *RestrictionContext) Label() ILabelContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILabelContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILabelContext)
}

func (s *RestrictionContext) NAME() antlr.TerminalNode {
	return s.GetToken(CCSParserNAME, 0)
}

func (s *RestrictionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *RestrictionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CCSParser) Restriction() (localctx IRestrictionContext) {
	localctx = NewRestrictionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 12, CCSParserRULE_restriction)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(81)
		p.Match(CCSParserBACKSLASH)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(85)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CCSParserLBRACE:
		{
			p.SetState(82)
			p.LabelSet()
		}

	case CCSParserAGENT, CCSParserPROC, CCSParserSET, CCSParserNIL, CCSParserLABEL:
		{
			p.SetState(83)
			p.Label()
		}

	case CCSParserNAME:
		{
			p.SetState(84)
			p.Match(CCSParserNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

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

// IRelabellingContext is an interface to support dynamic dispatch.
type IRelabellingContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	LBRACKET() antlr.TerminalNode
	AllLabel() []ILabelContext
	Label(i int) ILabelContext
	AllSLASH() []antlr.TerminalNode
	SLASH(i int) antlr.TerminalNode
	RBRACKET() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsRelabellingContext differentiates from other interfaces.
	IsRelabellingContext()
}

type RelabellingContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyRelabellingContext() *RelabellingContext {
	var p = new(RelabellingContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_relabelling
	return p
}

func InitEmptyRelabellingContext(p *RelabellingContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_relabelling
}

func (*RelabellingContext) IsRelabellingContext() {}

func NewRelabellingContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *RelabellingContext {
	var p = new(RelabellingContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CCSParserRULE_relabelling

	return p
}

func (s *RelabellingContext) GetParser() antlr.Parser { return s.parser }

func (s *RelabellingContext) LBRACKET() antlr.TerminalNode {
	return s.GetToken(CCSParserLBRACKET, 0)
}

func (s *RelabellingContext) AllLabel() []ILabelContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ILabelContext); ok {
			len++
		}
	}

	tst := make([]ILabelContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ILabelContext); ok {
			tst[i] = t.(ILabelContext)
			i++
		}
	}

	return tst
}

func (s *RelabellingContext) Label(i int) ILabelContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILabelContext); ok {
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

	return t.(ILabelContext)
}

func (s *RelabellingContext) AllSLASH() []antlr.TerminalNode {
	return s.GetTokens(CCSParserSLASH)
}

func (s *RelabellingContext) SLASH(i int) antlr.TerminalNode {
	return s.GetToken(CCSParserSLASH, i)
}

func (s *RelabellingContext) RBRACKET() antlr.TerminalNode {
	return s.GetToken(CCSParserRBRACKET, 0)
}

func (s *RelabellingContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(CCSParserCOMMA)
}

func (s *RelabellingContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(CCSParserCOMMA, i)
}

func (s *RelabellingContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *RelabellingContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CCSParser) Relabelling() (localctx IRelabellingContext) {
	localctx = NewRelabellingContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 14, CCSParserRULE_relabelling)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(87)
		p.Match(CCSParserLBRACKET)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(88)
		p.Label()
	}
	{
		p.SetState(89)
		p.Match(CCSParserSLASH)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(90)
		p.Label()
	}
	p.SetState(98)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == CCSParserCOMMA {
		{
			p.SetState(91)
			p.Match(CCSParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(92)
			p.Label()
		}
		{
			p.SetState(93)
			p.Match(CCSParserSLASH)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(94)
			p.Label()
		}

		p.SetState(100)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(101)
		p.Match(CCSParserRBRACKET)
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

// ILabelSetContext is an interface to support dynamic dispatch.
type ILabelSetContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	LBRACE() antlr.TerminalNode
	RBRACE() antlr.TerminalNode
	AllLabel() []ILabelContext
	Label(i int) ILabelContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsLabelSetContext differentiates from other interfaces.
	IsLabelSetContext()
}

type LabelSetContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyLabelSetContext() *LabelSetContext {
	var p = new(LabelSetContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_labelSet
	return p
}

func InitEmptyLabelSetContext(p *LabelSetContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_labelSet
}

func (*LabelSetContext) IsLabelSetContext() {}

func NewLabelSetContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LabelSetContext {
	var p = new(LabelSetContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CCSParserRULE_labelSet

	return p
}

func (s *LabelSetContext) GetParser() antlr.Parser { return s.parser }

func (s *LabelSetContext) LBRACE() antlr.TerminalNode {
	return s.GetToken(CCSParserLBRACE, 0)
}

func (s *LabelSetContext) RBRACE() antlr.TerminalNode {
	return s.GetToken(CCSParserRBRACE, 0)
}

func (s *LabelSetContext) AllLabel() []ILabelContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ILabelContext); ok {
			len++
		}
	}

	tst := make([]ILabelContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ILabelContext); ok {
			tst[i] = t.(ILabelContext)
			i++
		}
	}

	return tst
}

func (s *LabelSetContext) Label(i int) ILabelContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILabelContext); ok {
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

	return t.(ILabelContext)
}

func (s *LabelSetContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(CCSParserCOMMA)
}

func (s *LabelSetContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(CCSParserCOMMA, i)
}

func (s *LabelSetContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LabelSetContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CCSParser) LabelSet() (localctx ILabelSetContext) {
	localctx = NewLabelSetContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 16, CCSParserRULE_labelSet)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(103)
		p.Match(CCSParserLBRACE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(112)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&94) != 0 {
		{
			p.SetState(104)
			p.Label()
		}
		p.SetState(109)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == CCSParserCOMMA {
			{
				p.SetState(105)
				p.Match(CCSParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(106)
				p.Label()
			}

			p.SetState(111)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	}
	{
		p.SetState(114)
		p.Match(CCSParserRBRACE)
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

// ILabelContext is an interface to support dynamic dispatch.
type ILabelContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	LABEL() antlr.TerminalNode
	AGENT() antlr.TerminalNode
	PROC() antlr.TerminalNode
	SET() antlr.TerminalNode
	NIL() antlr.TerminalNode

	// IsLabelContext differentiates from other interfaces.
	IsLabelContext()
}

type LabelContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyLabelContext() *LabelContext {
	var p = new(LabelContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_label
	return p
}

func InitEmptyLabelContext(p *LabelContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CCSParserRULE_label
}

func (*LabelContext) IsLabelContext() {}

func NewLabelContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LabelContext {
	var p = new(LabelContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CCSParserRULE_label

	return p
}

func (s *LabelContext) GetParser() antlr.Parser { return s.parser }

func (s *LabelContext) LABEL() antlr.TerminalNode {
	return s.GetToken(CCSParserLABEL, 0)
}

func (s *LabelContext) AGENT() antlr.TerminalNode {
	return s.GetToken(CCSParserAGENT, 0)
}

func (s *LabelContext) PROC() antlr.TerminalNode {
	return s.GetToken(CCSParserPROC, 0)
}

func (s *LabelContext) SET() antlr.TerminalNode {
	return s.GetToken(CCSParserSET, 0)
}

func (s *LabelContext) NIL() antlr.TerminalNode {
	return s.GetToken(CCSParserNIL, 0)
}

func (s *LabelContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LabelContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CCSParser) Label() (localctx ILabelContext) {
	localctx = NewLabelContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 18, CCSParserRULE_label)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(116)
		_la = p.GetTokenStream().LA(1)

		if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&94) != 0) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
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
