// Code generated from MU.g4 by ANTLR 4.13.1. DO NOT EDIT.

package muparser // MU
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

type MUParser struct {
	*antlr.BaseParser
}

var MUParserStaticData struct {
	once                   sync.Once
	serializedATN          []int32
	LiteralNames           []string
	SymbolicNames          []string
	RuleNames              []string
	PredictionContextCache *antlr.PredictionContextCache
	atn                    *antlr.ATN
	decisionToDFA          []*antlr.DFA
}

func muParserInit() {
	staticData := &MUParserStaticData
	staticData.LiteralNames = []string{
		"", "'prop'", "'min'", "'max'", "'not'", "'tt'", "'ff'", "", "", "",
		"", "", "'\\/'", "'/\\'", "'='", "'-'", "','", "'('", "')'", "'['",
		"']'", "'<'", "'>'",
	}
	staticData.SymbolicNames = []string{
		"", "PROP", "MIN", "MAX", "NOT", "TT", "FF", "TEMPORAL", "PATH", "UNTIL",
		"NAME", "CONAME", "OR", "AND", "EQUALS", "MINUS", "COMMA", "LPAREN",
		"RPAREN", "LBRACKET", "RBRACKET", "LANGLE", "RANGLE", "COMMENT", "SPACE",
		"OTHER",
	}
	staticData.RuleNames = []string{
		"file", "proposition", "disjunction", "conjunction", "unary", "unaryOperator",
		"modality", "until", "fixedPoint", "name", "act",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 25, 139, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2, 4, 7,
		4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2, 10, 7,
		10, 1, 0, 4, 0, 24, 8, 0, 11, 0, 12, 0, 25, 1, 0, 1, 0, 5, 0, 30, 8, 0,
		10, 0, 12, 0, 33, 9, 0, 3, 0, 35, 8, 0, 1, 0, 1, 0, 1, 1, 1, 1, 1, 1, 1,
		1, 1, 1, 1, 2, 1, 2, 1, 2, 5, 2, 47, 8, 2, 10, 2, 12, 2, 50, 9, 2, 1, 3,
		1, 3, 1, 3, 5, 3, 55, 8, 3, 10, 3, 12, 3, 58, 9, 3, 1, 4, 5, 4, 61, 8,
		4, 10, 4, 12, 4, 64, 9, 4, 1, 4, 1, 4, 1, 4, 1, 4, 1, 4, 1, 4, 1, 4, 1,
		4, 1, 4, 3, 4, 75, 8, 4, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5,
		3, 5, 85, 8, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 3, 5, 95,
		8, 5, 1, 5, 1, 5, 3, 5, 99, 8, 5, 1, 6, 3, 6, 102, 8, 6, 1, 6, 1, 6, 1,
		6, 5, 6, 107, 8, 6, 10, 6, 12, 6, 110, 9, 6, 3, 6, 112, 8, 6, 1, 7, 1,
		7, 1, 7, 1, 7, 1, 7, 1, 7, 1, 7, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 9, 1,
		9, 1, 10, 1, 10, 1, 10, 1, 10, 1, 10, 1, 10, 1, 10, 1, 10, 1, 10, 3, 10,
		137, 8, 10, 1, 10, 0, 0, 11, 0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 0,
		2, 1, 0, 2, 3, 1, 0, 8, 10, 154, 0, 34, 1, 0, 0, 0, 2, 38, 1, 0, 0, 0,
		4, 43, 1, 0, 0, 0, 6, 51, 1, 0, 0, 0, 8, 62, 1, 0, 0, 0, 10, 98, 1, 0,
		0, 0, 12, 101, 1, 0, 0, 0, 14, 113, 1, 0, 0, 0, 16, 120, 1, 0, 0, 0, 18,
		125, 1, 0, 0, 0, 20, 136, 1, 0, 0, 0, 22, 24, 3, 2, 1, 0, 23, 22, 1, 0,
		0, 0, 24, 25, 1, 0, 0, 0, 25, 23, 1, 0, 0, 0, 25, 26, 1, 0, 0, 0, 26, 35,
		1, 0, 0, 0, 27, 31, 3, 4, 2, 0, 28, 30, 3, 2, 1, 0, 29, 28, 1, 0, 0, 0,
		30, 33, 1, 0, 0, 0, 31, 29, 1, 0, 0, 0, 31, 32, 1, 0, 0, 0, 32, 35, 1,
		0, 0, 0, 33, 31, 1, 0, 0, 0, 34, 23, 1, 0, 0, 0, 34, 27, 1, 0, 0, 0, 35,
		36, 1, 0, 0, 0, 36, 37, 5, 0, 0, 1, 37, 1, 1, 0, 0, 0, 38, 39, 5, 1, 0,
		0, 39, 40, 3, 18, 9, 0, 40, 41, 5, 14, 0, 0, 41, 42, 3, 4, 2, 0, 42, 3,
		1, 0, 0, 0, 43, 48, 3, 6, 3, 0, 44, 45, 5, 12, 0, 0, 45, 47, 3, 6, 3, 0,
		46, 44, 1, 0, 0, 0, 47, 50, 1, 0, 0, 0, 48, 46, 1, 0, 0, 0, 48, 49, 1,
		0, 0, 0, 49, 5, 1, 0, 0, 0, 50, 48, 1, 0, 0, 0, 51, 56, 3, 8, 4, 0, 52,
		53, 5, 13, 0, 0, 53, 55, 3, 8, 4, 0, 54, 52, 1, 0, 0, 0, 55, 58, 1, 0,
		0, 0, 56, 54, 1, 0, 0, 0, 56, 57, 1, 0, 0, 0, 57, 7, 1, 0, 0, 0, 58, 56,
		1, 0, 0, 0, 59, 61, 3, 10, 5, 0, 60, 59, 1, 0, 0, 0, 61, 64, 1, 0, 0, 0,
		62, 60, 1, 0, 0, 0, 62, 63, 1, 0, 0, 0, 63, 74, 1, 0, 0, 0, 64, 62, 1,
		0, 0, 0, 65, 75, 5, 5, 0, 0, 66, 75, 5, 6, 0, 0, 67, 75, 3, 18, 9, 0, 68,
		75, 3, 14, 7, 0, 69, 75, 3, 16, 8, 0, 70, 71, 5, 17, 0, 0, 71, 72, 3, 4,
		2, 0, 72, 73, 5, 18, 0, 0, 73, 75, 1, 0, 0, 0, 74, 65, 1, 0, 0, 0, 74,
		66, 1, 0, 0, 0, 74, 67, 1, 0, 0, 0, 74, 68, 1, 0, 0, 0, 74, 69, 1, 0, 0,
		0, 74, 70, 1, 0, 0, 0, 75, 9, 1, 0, 0, 0, 76, 99, 5, 4, 0, 0, 77, 99, 5,
		7, 0, 0, 78, 84, 5, 21, 0, 0, 79, 85, 3, 12, 6, 0, 80, 81, 5, 21, 0, 0,
		81, 82, 3, 12, 6, 0, 82, 83, 5, 22, 0, 0, 83, 85, 1, 0, 0, 0, 84, 79, 1,
		0, 0, 0, 84, 80, 1, 0, 0, 0, 85, 86, 1, 0, 0, 0, 86, 87, 5, 22, 0, 0, 87,
		99, 1, 0, 0, 0, 88, 94, 5, 19, 0, 0, 89, 95, 3, 12, 6, 0, 90, 91, 5, 19,
		0, 0, 91, 92, 3, 12, 6, 0, 92, 93, 5, 20, 0, 0, 93, 95, 1, 0, 0, 0, 94,
		89, 1, 0, 0, 0, 94, 90, 1, 0, 0, 0, 95, 96, 1, 0, 0, 0, 96, 97, 5, 20,
		0, 0, 97, 99, 1, 0, 0, 0, 98, 76, 1, 0, 0, 0, 98, 77, 1, 0, 0, 0, 98, 78,
		1, 0, 0, 0, 98, 88, 1, 0, 0, 0, 99, 11, 1, 0, 0, 0, 100, 102, 5, 15, 0,
		0, 101, 100, 1, 0, 0, 0, 101, 102, 1, 0, 0, 0, 102, 111, 1, 0, 0, 0, 103,
		108, 3, 20, 10, 0, 104, 105, 5, 16, 0, 0, 105, 107, 3, 20, 10, 0, 106,
		104, 1, 0, 0, 0, 107, 110, 1, 0, 0, 0, 108, 106, 1, 0, 0, 0, 108, 109,
		1, 0, 0, 0, 109, 112, 1, 0, 0, 0, 110, 108, 1, 0, 0, 0, 111, 103, 1, 0,
		0, 0, 111, 112, 1, 0, 0, 0, 112, 13, 1, 0, 0, 0, 113, 114, 5, 8, 0, 0,
		114, 115, 5, 17, 0, 0, 115, 116, 3, 4, 2, 0, 116, 117, 5, 9, 0, 0, 117,
		118, 3, 4, 2, 0, 118, 119, 5, 18, 0, 0, 119, 15, 1, 0, 0, 0, 120, 121,
		7, 0, 0, 0, 121, 122, 3, 18, 9, 0, 122, 123, 5, 14, 0, 0, 123, 124, 3,
		4, 2, 0, 124, 17, 1, 0, 0, 0, 125, 126, 7, 1, 0, 0, 126, 19, 1, 0, 0, 0,
		127, 137, 3, 18, 9, 0, 128, 137, 5, 11, 0, 0, 129, 137, 5, 1, 0, 0, 130,
		137, 5, 2, 0, 0, 131, 137, 5, 3, 0, 0, 132, 137, 5, 4, 0, 0, 133, 137,
		5, 5, 0, 0, 134, 137, 5, 6, 0, 0, 135, 137, 5, 7, 0, 0, 136, 127, 1, 0,
		0, 0, 136, 128, 1, 0, 0, 0, 136, 129, 1, 0, 0, 0, 136, 130, 1, 0, 0, 0,
		136, 131, 1, 0, 0, 0, 136, 132, 1, 0, 0, 0, 136, 133, 1, 0, 0, 0, 136,
		134, 1, 0, 0, 0, 136, 135, 1, 0, 0, 0, 137, 21, 1, 0, 0, 0, 14, 25, 31,
		34, 48, 56, 62, 74, 84, 94, 98, 101, 108, 111, 136,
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

// MUParserInit initializes any static state used to implement MUParser. By default the
// static state used to implement the parser is lazily initialized during the first call to
// NewMUParser(). You can call this function if you wish to initialize the static state ahead
// of time.
func MUParserInit() {
	staticData := &MUParserStaticData
	staticData.once.Do(muParserInit)
}

// NewMUParser produces a new parser instance for the optional input antlr.TokenStream.
func NewMUParser(input antlr.TokenStream) *MUParser {
	MUParserInit()
	this := new(MUParser)
	this.BaseParser = antlr.NewBaseParser(input)
	staticData := &MUParserStaticData
	this.Interpreter = antlr.NewParserATNSimulator(this, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	this.RuleNames = staticData.RuleNames
	this.LiteralNames = staticData.LiteralNames
	this.SymbolicNames = staticData.SymbolicNames
	this.GrammarFileName = "MU.g4"

	return this
}

// MUParser tokens.
const (
	MUParserEOF      = antlr.TokenEOF
	MUParserPROP     = 1
	MUParserMIN      = 2
	MUParserMAX      = 3
	MUParserNOT      = 4
	MUParserTT       = 5
	MUParserFF       = 6
	MUParserTEMPORAL = 7
	MUParserPATH     = 8
	MUParserUNTIL    = 9
	MUParserNAME     = 10
	MUParserCONAME   = 11
	MUParserOR       = 12
	MUParserAND      = 13
	MUParserEQUALS   = 14
	MUParserMINUS    = 15
	MUParserCOMMA    = 16
	MUParserLPAREN   = 17
	MUParserRPAREN   = 18
	MUParserLBRACKET = 19
	MUParserRBRACKET = 20
	MUParserLANGLE   = 21
	MUParserRANGLE   = 22
	MUParserCOMMENT  = 23
	MUParserSPACE    = 24
	MUParserOTHER    = 25
)

// MUParser rules.
const (
	MUParserRULE_file          = 0
	MUParserRULE_proposition   = 1
	MUParserRULE_disjunction   = 2
	MUParserRULE_conjunction   = 3
	MUParserRULE_unary         = 4
	MUParserRULE_unaryOperator = 5
	MUParserRULE_modality      = 6
	MUParserRULE_until         = 7
	MUParserRULE_fixedPoint    = 8
	MUParserRULE_name          = 9
	MUParserRULE_act           = 10
)

// IFileContext is an interface to support dynamic dispatch.
type IFileContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	EOF() antlr.TerminalNode
	Disjunction() IDisjunctionContext
	AllProposition() []IPropositionContext
	Proposition(i int) IPropositionContext

	// IsFileContext differentiates from other interfaces.
	IsFileContext()
}

type FileContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyFileContext() *FileContext {
	var p = new(FileContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MUParserRULE_file
	return p
}

func InitEmptyFileContext(p *FileContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MUParserRULE_file
}

func (*FileContext) IsFileContext() {}

func NewFileContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *FileContext {
	var p = new(FileContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MUParserRULE_file

	return p
}

func (s *FileContext) GetParser() antlr.Parser { return s.parser }

func (s *FileContext) EOF() antlr.TerminalNode {
	return s.GetToken(MUParserEOF, 0)
}

func (s *FileContext) Disjunction() IDisjunctionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDisjunctionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDisjunctionContext)
}

func (s *FileContext) AllProposition() []IPropositionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IPropositionContext); ok {
			len++
		}
	}

	tst := make([]IPropositionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IPropositionContext); ok {
			tst[i] = t.(IPropositionContext)
			i++
		}
	}

	return tst
}

func (s *FileContext) Proposition(i int) IPropositionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPropositionContext); ok {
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

	return t.(IPropositionContext)
}

func (s *FileContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *FileContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MUParser) File() (localctx IFileContext) {
	localctx = NewFileContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 0, MUParserRULE_file)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(34)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case MUParserPROP:
		p.SetState(23)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for ok := true; ok; ok = _la == MUParserPROP {
			{
				p.SetState(22)
				p.Proposition()
			}

			p.SetState(25)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case MUParserMIN, MUParserMAX, MUParserNOT, MUParserTT, MUParserFF, MUParserTEMPORAL, MUParserPATH, MUParserUNTIL, MUParserNAME, MUParserLPAREN, MUParserLBRACKET, MUParserLANGLE:
		{
			p.SetState(27)
			p.Disjunction()
		}
		p.SetState(31)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == MUParserPROP {
			{
				p.SetState(28)
				p.Proposition()
			}

			p.SetState(33)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	{
		p.SetState(36)
		p.Match(MUParserEOF)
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

// IPropositionContext is an interface to support dynamic dispatch.
type IPropositionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	PROP() antlr.TerminalNode
	Name() INameContext
	EQUALS() antlr.TerminalNode
	Disjunction() IDisjunctionContext

	// IsPropositionContext differentiates from other interfaces.
	IsPropositionContext()
}

type PropositionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyPropositionContext() *PropositionContext {
	var p = new(PropositionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MUParserRULE_proposition
	return p
}

func InitEmptyPropositionContext(p *PropositionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MUParserRULE_proposition
}

func (*PropositionContext) IsPropositionContext() {}

func NewPropositionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PropositionContext {
	var p = new(PropositionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MUParserRULE_proposition

	return p
}

func (s *PropositionContext) GetParser() antlr.Parser { return s.parser }

func (s *PropositionContext) PROP() antlr.TerminalNode {
	return s.GetToken(MUParserPROP, 0)
}

func (s *PropositionContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *PropositionContext) EQUALS() antlr.TerminalNode {
	return s.GetToken(MUParserEQUALS, 0)
}

func (s *PropositionContext) Disjunction() IDisjunctionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDisjunctionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDisjunctionContext)
}

func (s *PropositionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PropositionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MUParser) Proposition() (localctx IPropositionContext) {
	localctx = NewPropositionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 2, MUParserRULE_proposition)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(38)
		p.Match(MUParserPROP)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(39)
		p.Name()
	}
	{
		p.SetState(40)
		p.Match(MUParserEQUALS)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(41)
		p.Disjunction()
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

// IDisjunctionContext is an interface to support dynamic dispatch.
type IDisjunctionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllConjunction() []IConjunctionContext
	Conjunction(i int) IConjunctionContext
	AllOR() []antlr.TerminalNode
	OR(i int) antlr.TerminalNode

	// IsDisjunctionContext differentiates from other interfaces.
	IsDisjunctionContext()
}

type DisjunctionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyDisjunctionContext() *DisjunctionContext {
	var p = new(DisjunctionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MUParserRULE_disjunction
	return p
}

func InitEmptyDisjunctionContext(p *DisjunctionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MUParserRULE_disjunction
}

func (*DisjunctionContext) IsDisjunctionContext() {}

func NewDisjunctionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DisjunctionContext {
	var p = new(DisjunctionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MUParserRULE_disjunction

	return p
}

func (s *DisjunctionContext) GetParser() antlr.Parser { return s.parser }

func (s *DisjunctionContext) AllConjunction() []IConjunctionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IConjunctionContext); ok {
			len++
		}
	}

	tst := make([]IConjunctionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IConjunctionContext); ok {
			tst[i] = t.(IConjunctionContext)
			i++
		}
	}

	return tst
}

func (s *DisjunctionContext) Conjunction(i int) IConjunctionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IConjunctionContext); ok {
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

	return t.(IConjunctionContext)
}

func (s *DisjunctionContext) AllOR() []antlr.TerminalNode {
	return s.GetTokens(MUParserOR)
}

func (s *DisjunctionContext) OR(i int) antlr.TerminalNode {
	return s.GetToken(MUParserOR, i)
}

func (s *DisjunctionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DisjunctionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MUParser) Disjunction() (localctx IDisjunctionContext) {
	localctx = NewDisjunctionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 4, MUParserRULE_disjunction)
	var _alt int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(43)
		p.Conjunction()
	}
	p.SetState(48)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 3, p.GetParserRuleContext())
	if p.HasError() {
		goto errorExit
	}
	for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
		if _alt == 1 {
			{
				p.SetState(44)
				p.Match(MUParserOR)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(45)
				p.Conjunction()
			}

		}
		p.SetState(50)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 3, p.GetParserRuleContext())
		if p.HasError() {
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

// IConjunctionContext is an interface to support dynamic dispatch.
type IConjunctionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllUnary() []IUnaryContext
	Unary(i int) IUnaryContext
	AllAND() []antlr.TerminalNode
	AND(i int) antlr.TerminalNode

	// IsConjunctionContext differentiates from other interfaces.
	IsConjunctionContext()
}

type ConjunctionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyConjunctionContext() *ConjunctionContext {
	var p = new(ConjunctionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MUParserRULE_conjunction
	return p
}

func InitEmptyConjunctionContext(p *ConjunctionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MUParserRULE_conjunction
}

func (*ConjunctionContext) IsConjunctionContext() {}

func NewConjunctionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ConjunctionContext {
	var p = new(ConjunctionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MUParserRULE_conjunction

	return p
}

func (s *ConjunctionContext) GetParser() antlr.Parser { return s.parser }

func (s *ConjunctionContext) AllUnary() []IUnaryContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IUnaryContext); ok {
			len++
		}
	}

	tst := make([]IUnaryContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IUnaryContext); ok {
			tst[i] = t.(IUnaryContext)
			i++
		}
	}

	return tst
}

func (s *ConjunctionContext) Unary(i int) IUnaryContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IUnaryContext); ok {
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

	return t.(IUnaryContext)
}

func (s *ConjunctionContext) AllAND() []antlr.TerminalNode {
	return s.GetTokens(MUParserAND)
}

func (s *ConjunctionContext) AND(i int) antlr.TerminalNode {
	return s.GetToken(MUParserAND, i)
}

func (s *ConjunctionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ConjunctionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MUParser) Conjunction() (localctx IConjunctionContext) {
	localctx = NewConjunctionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 6, MUParserRULE_conjunction)
	var _alt int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(51)
		p.Unary()
	}
	p.SetState(56)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 4, p.GetParserRuleContext())
	if p.HasError() {
		goto errorExit
	}
	for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
		if _alt == 1 {
			{
				p.SetState(52)
				p.Match(MUParserAND)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(53)
				p.Unary()
			}

		}
		p.SetState(58)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 4, p.GetParserRuleContext())
		if p.HasError() {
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

// IUnaryContext is an interface to support dynamic dispatch.
type IUnaryContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	TT() antlr.TerminalNode
	FF() antlr.TerminalNode
	Name() INameContext
	Until() IUntilContext
	FixedPoint() IFixedPointContext
	LPAREN() antlr.TerminalNode
	Disjunction() IDisjunctionContext
	RPAREN() antlr.TerminalNode
	AllUnaryOperator() []IUnaryOperatorContext
	UnaryOperator(i int) IUnaryOperatorContext

	// IsUnaryContext differentiates from other interfaces.
	IsUnaryContext()
}

type UnaryContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyUnaryContext() *UnaryContext {
	var p = new(UnaryContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MUParserRULE_unary
	return p
}

func InitEmptyUnaryContext(p *UnaryContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MUParserRULE_unary
}

func (*UnaryContext) IsUnaryContext() {}

func NewUnaryContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *UnaryContext {
	var p = new(UnaryContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MUParserRULE_unary

	return p
}

func (s *UnaryContext) GetParser() antlr.Parser { return s.parser }

func (s *UnaryContext) TT() antlr.TerminalNode {
	return s.GetToken(MUParserTT, 0)
}

func (s *UnaryContext) FF() antlr.TerminalNode {
	return s.GetToken(MUParserFF, 0)
}

func (s *UnaryContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *UnaryContext) Until() IUntilContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IUntilContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IUntilContext)
}

func (s *UnaryContext) FixedPoint() IFixedPointContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFixedPointContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFixedPointContext)
}

func (s *UnaryContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(MUParserLPAREN, 0)
}

func (s *UnaryContext) Disjunction() IDisjunctionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDisjunctionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDisjunctionContext)
}

func (s *UnaryContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(MUParserRPAREN, 0)
}

func (s *UnaryContext) AllUnaryOperator() []IUnaryOperatorContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IUnaryOperatorContext); ok {
			len++
		}
	}

	tst := make([]IUnaryOperatorContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IUnaryOperatorContext); ok {
			tst[i] = t.(IUnaryOperatorContext)
			i++
		}
	}

	return tst
}

func (s *UnaryContext) UnaryOperator(i int) IUnaryOperatorContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IUnaryOperatorContext); ok {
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

	return t.(IUnaryOperatorContext)
}

func (s *UnaryContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *UnaryContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MUParser) Unary() (localctx IUnaryContext) {
	localctx = NewUnaryContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 8, MUParserRULE_unary)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(62)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&2621584) != 0 {
		{
			p.SetState(59)
			p.UnaryOperator()
		}

		p.SetState(64)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(74)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 6, p.GetParserRuleContext()) {
	case 1:
		{
			p.SetState(65)
			p.Match(MUParserTT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 2:
		{
			p.SetState(66)
			p.Match(MUParserFF)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 3:
		{
			p.SetState(67)
			p.Name()
		}

	case 4:
		{
			p.SetState(68)
			p.Until()
		}

	case 5:
		{
			p.SetState(69)
			p.FixedPoint()
		}

	case 6:
		{
			p.SetState(70)
			p.Match(MUParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(71)
			p.Disjunction()
		}
		{
			p.SetState(72)
			p.Match(MUParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case antlr.ATNInvalidAltNumber:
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

// IUnaryOperatorContext is an interface to support dynamic dispatch.
type IUnaryOperatorContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NOT() antlr.TerminalNode
	TEMPORAL() antlr.TerminalNode
	AllLANGLE() []antlr.TerminalNode
	LANGLE(i int) antlr.TerminalNode
	AllRANGLE() []antlr.TerminalNode
	RANGLE(i int) antlr.TerminalNode
	Modality() IModalityContext
	AllLBRACKET() []antlr.TerminalNode
	LBRACKET(i int) antlr.TerminalNode
	AllRBRACKET() []antlr.TerminalNode
	RBRACKET(i int) antlr.TerminalNode

	// IsUnaryOperatorContext differentiates from other interfaces.
	IsUnaryOperatorContext()
}

type UnaryOperatorContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyUnaryOperatorContext() *UnaryOperatorContext {
	var p = new(UnaryOperatorContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MUParserRULE_unaryOperator
	return p
}

func InitEmptyUnaryOperatorContext(p *UnaryOperatorContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MUParserRULE_unaryOperator
}

func (*UnaryOperatorContext) IsUnaryOperatorContext() {}

func NewUnaryOperatorContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *UnaryOperatorContext {
	var p = new(UnaryOperatorContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MUParserRULE_unaryOperator

	return p
}

func (s *UnaryOperatorContext) GetParser() antlr.Parser { return s.parser }

func (s *UnaryOperatorContext) NOT() antlr.TerminalNode {
	return s.GetToken(MUParserNOT, 0)
}

func (s *UnaryOperatorContext) TEMPORAL() antlr.TerminalNode {
	return s.GetToken(MUParserTEMPORAL, 0)
}

func (s *UnaryOperatorContext) AllLANGLE() []antlr.TerminalNode {
	return s.GetTokens(MUParserLANGLE)
}

func (s *UnaryOperatorContext) LANGLE(i int) antlr.TerminalNode {
	return s.GetToken(MUParserLANGLE, i)
}

func (s *UnaryOperatorContext) AllRANGLE() []antlr.TerminalNode {
	return s.GetTokens(MUParserRANGLE)
}

func (s *UnaryOperatorContext) RANGLE(i int) antlr.TerminalNode {
	return s.GetToken(MUParserRANGLE, i)
}

func (s *UnaryOperatorContext) Modality() IModalityContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IModalityContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IModalityContext)
}

func (s *UnaryOperatorContext) AllLBRACKET() []antlr.TerminalNode {
	return s.GetTokens(MUParserLBRACKET)
}

func (s *UnaryOperatorContext) LBRACKET(i int) antlr.TerminalNode {
	return s.GetToken(MUParserLBRACKET, i)
}

func (s *UnaryOperatorContext) AllRBRACKET() []antlr.TerminalNode {
	return s.GetTokens(MUParserRBRACKET)
}

func (s *UnaryOperatorContext) RBRACKET(i int) antlr.TerminalNode {
	return s.GetToken(MUParserRBRACKET, i)
}

func (s *UnaryOperatorContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *UnaryOperatorContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MUParser) UnaryOperator() (localctx IUnaryOperatorContext) {
	localctx = NewUnaryOperatorContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 10, MUParserRULE_unaryOperator)
	p.SetState(98)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case MUParserNOT:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(76)
			p.Match(MUParserNOT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MUParserTEMPORAL:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(77)
			p.Match(MUParserTEMPORAL)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MUParserLANGLE:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(78)
			p.Match(MUParserLANGLE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(84)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case MUParserPROP, MUParserMIN, MUParserMAX, MUParserNOT, MUParserTT, MUParserFF, MUParserTEMPORAL, MUParserPATH, MUParserUNTIL, MUParserNAME, MUParserCONAME, MUParserMINUS, MUParserRANGLE:
			{
				p.SetState(79)
				p.Modality()
			}

		case MUParserLANGLE:
			{
				p.SetState(80)
				p.Match(MUParserLANGLE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(81)
				p.Modality()
			}
			{
				p.SetState(82)
				p.Match(MUParserRANGLE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}
		{
			p.SetState(86)
			p.Match(MUParserRANGLE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MUParserLBRACKET:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(88)
			p.Match(MUParserLBRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(94)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case MUParserPROP, MUParserMIN, MUParserMAX, MUParserNOT, MUParserTT, MUParserFF, MUParserTEMPORAL, MUParserPATH, MUParserUNTIL, MUParserNAME, MUParserCONAME, MUParserMINUS, MUParserRBRACKET:
			{
				p.SetState(89)
				p.Modality()
			}

		case MUParserLBRACKET:
			{
				p.SetState(90)
				p.Match(MUParserLBRACKET)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(91)
				p.Modality()
			}
			{
				p.SetState(92)
				p.Match(MUParserRBRACKET)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}
		{
			p.SetState(96)
			p.Match(MUParserRBRACKET)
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

// IModalityContext is an interface to support dynamic dispatch.
type IModalityContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	MINUS() antlr.TerminalNode
	AllAct() []IActContext
	Act(i int) IActContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsModalityContext differentiates from other interfaces.
	IsModalityContext()
}

type ModalityContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyModalityContext() *ModalityContext {
	var p = new(ModalityContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MUParserRULE_modality
	return p
}

func InitEmptyModalityContext(p *ModalityContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MUParserRULE_modality
}

func (*ModalityContext) IsModalityContext() {}

func NewModalityContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ModalityContext {
	var p = new(ModalityContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MUParserRULE_modality

	return p
}

func (s *ModalityContext) GetParser() antlr.Parser { return s.parser }

func (s *ModalityContext) MINUS() antlr.TerminalNode {
	return s.GetToken(MUParserMINUS, 0)
}

func (s *ModalityContext) AllAct() []IActContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IActContext); ok {
			len++
		}
	}

	tst := make([]IActContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IActContext); ok {
			tst[i] = t.(IActContext)
			i++
		}
	}

	return tst
}

func (s *ModalityContext) Act(i int) IActContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IActContext); ok {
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

	return t.(IActContext)
}

func (s *ModalityContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(MUParserCOMMA)
}

func (s *ModalityContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(MUParserCOMMA, i)
}

func (s *ModalityContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ModalityContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MUParser) Modality() (localctx IModalityContext) {
	localctx = NewModalityContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 12, MUParserRULE_modality)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(101)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == MUParserMINUS {
		{
			p.SetState(100)
			p.Match(MUParserMINUS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	p.SetState(111)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&4094) != 0 {
		{
			p.SetState(103)
			p.Act()
		}
		p.SetState(108)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == MUParserCOMMA {
			{
				p.SetState(104)
				p.Match(MUParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(105)
				p.Act()
			}

			p.SetState(110)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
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

// IUntilContext is an interface to support dynamic dispatch.
type IUntilContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	PATH() antlr.TerminalNode
	LPAREN() antlr.TerminalNode
	AllDisjunction() []IDisjunctionContext
	Disjunction(i int) IDisjunctionContext
	UNTIL() antlr.TerminalNode
	RPAREN() antlr.TerminalNode

	// IsUntilContext differentiates from other interfaces.
	IsUntilContext()
}

type UntilContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyUntilContext() *UntilContext {
	var p = new(UntilContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MUParserRULE_until
	return p
}

func InitEmptyUntilContext(p *UntilContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MUParserRULE_until
}

func (*UntilContext) IsUntilContext() {}

func NewUntilContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *UntilContext {
	var p = new(UntilContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MUParserRULE_until

	return p
}

func (s *UntilContext) GetParser() antlr.Parser { return s.parser }

func (s *UntilContext) PATH() antlr.TerminalNode {
	return s.GetToken(MUParserPATH, 0)
}

func (s *UntilContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(MUParserLPAREN, 0)
}

func (s *UntilContext) AllDisjunction() []IDisjunctionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IDisjunctionContext); ok {
			len++
		}
	}

	tst := make([]IDisjunctionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IDisjunctionContext); ok {
			tst[i] = t.(IDisjunctionContext)
			i++
		}
	}

	return tst
}

func (s *UntilContext) Disjunction(i int) IDisjunctionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDisjunctionContext); ok {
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

	return t.(IDisjunctionContext)
}

func (s *UntilContext) UNTIL() antlr.TerminalNode {
	return s.GetToken(MUParserUNTIL, 0)
}

func (s *UntilContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(MUParserRPAREN, 0)
}

func (s *UntilContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *UntilContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MUParser) Until() (localctx IUntilContext) {
	localctx = NewUntilContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 14, MUParserRULE_until)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(113)
		p.Match(MUParserPATH)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(114)
		p.Match(MUParserLPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(115)
		p.Disjunction()
	}
	{
		p.SetState(116)
		p.Match(MUParserUNTIL)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(117)
		p.Disjunction()
	}
	{
		p.SetState(118)
		p.Match(MUParserRPAREN)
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

// IFixedPointContext is an interface to support dynamic dispatch.
type IFixedPointContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Name() INameContext
	EQUALS() antlr.TerminalNode
	Disjunction() IDisjunctionContext
	MIN() antlr.TerminalNode
	MAX() antlr.TerminalNode

	// IsFixedPointContext differentiates from other interfaces.
	IsFixedPointContext()
}

type FixedPointContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyFixedPointContext() *FixedPointContext {
	var p = new(FixedPointContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MUParserRULE_fixedPoint
	return p
}

func InitEmptyFixedPointContext(p *FixedPointContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MUParserRULE_fixedPoint
}

func (*FixedPointContext) IsFixedPointContext() {}

func NewFixedPointContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *FixedPointContext {
	var p = new(FixedPointContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MUParserRULE_fixedPoint

	return p
}

func (s *FixedPointContext) GetParser() antlr.Parser { return s.parser }

func (s *FixedPointContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *FixedPointContext) EQUALS() antlr.TerminalNode {
	return s.GetToken(MUParserEQUALS, 0)
}

func (s *FixedPointContext) Disjunction() IDisjunctionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDisjunctionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDisjunctionContext)
}

func (s *FixedPointContext) MIN() antlr.TerminalNode {
	return s.GetToken(MUParserMIN, 0)
}

func (s *FixedPointContext) MAX() antlr.TerminalNode {
	return s.GetToken(MUParserMAX, 0)
}

func (s *FixedPointContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *FixedPointContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MUParser) FixedPoint() (localctx IFixedPointContext) {
	localctx = NewFixedPointContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 16, MUParserRULE_fixedPoint)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(120)
		_la = p.GetTokenStream().LA(1)

		if !(_la == MUParserMIN || _la == MUParserMAX) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	{
		p.SetState(121)
		p.Name()
	}
	{
		p.SetState(122)
		p.Match(MUParserEQUALS)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(123)
		p.Disjunction()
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

// INameContext is an interface to support dynamic dispatch.
type INameContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NAME() antlr.TerminalNode
	PATH() antlr.TerminalNode
	UNTIL() antlr.TerminalNode

	// IsNameContext differentiates from other interfaces.
	IsNameContext()
}

type NameContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyNameContext() *NameContext {
	var p = new(NameContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MUParserRULE_name
	return p
}

func InitEmptyNameContext(p *NameContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MUParserRULE_name
}

func (*NameContext) IsNameContext() {}

func NewNameContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *NameContext {
	var p = new(NameContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MUParserRULE_name

	return p
}

func (s *NameContext) GetParser() antlr.Parser { return s.parser }

func (s *NameContext) NAME() antlr.TerminalNode {
	return s.GetToken(MUParserNAME, 0)
}

func (s *NameContext) PATH() antlr.TerminalNode {
	return s.GetToken(MUParserPATH, 0)
}

func (s *NameContext) UNTIL() antlr.TerminalNode {
	return s.GetToken(MUParserUNTIL, 0)
}

func (s *NameContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NameContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MUParser) Name() (localctx INameContext) {
	localctx = NewNameContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 18, MUParserRULE_name)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(125)
		_la = p.GetTokenStream().LA(1)

		if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1792) != 0) {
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

// IActContext is an interface to support dynamic dispatch.
type IActContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Name() INameContext
	CONAME() antlr.TerminalNode
	PROP() antlr.TerminalNode
	MIN() antlr.TerminalNode
	MAX() antlr.TerminalNode
	NOT() antlr.TerminalNode
	TT() antlr.TerminalNode
	FF() antlr.TerminalNode
	TEMPORAL() antlr.TerminalNode

	// IsActContext differentiates from other interfaces.
	IsActContext()
}

type ActContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyActContext() *ActContext {
	var p = new(ActContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MUParserRULE_act
	return p
}

func InitEmptyActContext(p *ActContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MUParserRULE_act
}

func (*ActContext) IsActContext() {}

func NewActContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ActContext {
	var p = new(ActContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MUParserRULE_act

	return p
}

func (s *ActContext) GetParser() antlr.Parser { return s.parser }

func (s *ActContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *ActContext) CONAME() antlr.TerminalNode {
	return s.GetToken(MUParserCONAME, 0)
}

func (s *ActContext) PROP() antlr.TerminalNode {
	return s.GetToken(MUParserPROP, 0)
}

func (s *ActContext) MIN() antlr.TerminalNode {
	return s.GetToken(MUParserMIN, 0)
}

func (s *ActContext) MAX() antlr.TerminalNode {
	return s.GetToken(MUParserMAX, 0)
}

func (s *ActContext) NOT() antlr.TerminalNode {
	return s.GetToken(MUParserNOT, 0)
}

func (s *ActContext) TT() antlr.TerminalNode {
	return s.GetToken(MUParserTT, 0)
}

func (s *ActContext) FF() antlr.TerminalNode {
	return s.GetToken(MUParserFF, 0)
}

func (s *ActContext) TEMPORAL() antlr.TerminalNode {
	return s.GetToken(MUParserTEMPORAL, 0)
}

func (s *ActContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ActContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MUParser) Act() (localctx IActContext) {
	localctx = NewActContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 20, MUParserRULE_act)
	p.SetState(136)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case MUParserPATH, MUParserUNTIL, MUParserNAME:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(127)
			p.Name()
		}

	case MUParserCONAME:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(128)
			p.Match(MUParserCONAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MUParserPROP:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(129)
			p.Match(MUParserPROP)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MUParserMIN:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(130)
			p.Match(MUParserMIN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MUParserMAX:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(131)
			p.Match(MUParserMAX)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MUParserNOT:
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(132)
			p.Match(MUParserNOT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MUParserTT:
		p.EnterOuterAlt(localctx, 7)
		{
			p.SetState(133)
			p.Match(MUParserTT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MUParserFF:
		p.EnterOuterAlt(localctx, 8)
		{
			p.SetState(134)
			p.Match(MUParserFF)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MUParserTEMPORAL:
		p.EnterOuterAlt(localctx, 9)
		{
			p.SetState(135)
			p.Match(MUParserTEMPORAL)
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
