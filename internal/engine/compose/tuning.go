package compose

// These constants steer the order of merging, and so the cost. No verdict depends on them.
//
// Each was halved and doubled by itself, in the branching reduction of Impl in twelve
// models from "bisim gen": abp 12, leader 40, scheduler 100, buffer 300, philosophers
// 100 and fifo 15, each correct and faulty. "Work" is the sum of [Reducer.Spent], and
// "largest" is [Result.Largest]; both are the same on every machine. Only
// smallGrowthDivisor is near an edge. "No effect" says only that these models do not
// test the constant, which then rests on the reason given.

// FirstBudget and Growth give the budgets of successive rounds. What matters is
// where a budget happens to fall against a model's products, and no value wins on all.
const (
	// Halved or doubled, work is 0.6 to 1.9 times as much, and a tenth on faulty leader.
	FirstBudget = 1 << 10

	// Halved or doubled, work is 0.4 to 1.3 times as much.
	Growth = 4
)

// What a round may spend.
const (
	// budgetsPerRound is how many budgets the merging of one round may spend in all.
	// Halved, work is up to 1.3 times as much on buffer, leader and philosophers, and
	// 0.6 on scheduler. Doubled, it is 1.3 on scheduler and the same elsewhere.
	budgetsPerRound = 16

	// maxFailures is how many products may use up their whole budget in one step of a
	// round. Halved or doubled, work changes by at most 4%.
	maxFailures = 6

	// copiedPartRounds is how many rounds a part that several copies run may take. They
	// come before the network's first, so they must be few. One fewer has no effect.
	copiedPartRounds = 4

	// The product of all n parts is not tried until the budget reaches n² divided by
	// squaredPartsPerUnit. That holds back only networks of over a thousand parts. No effect.
	squaredPartsPerUnit = 1024
)

// Which merge is made.
const (
	// A merge hardly grows if it adds at most 1/smallGrowthDivisor to its larger part.
	// With a sixth in place of a third, largest is 37 times as large on buffer, and work on
	// abp 1.4 times as much. With two thirds, philosophers gains and the rest barely change.
	smallGrowthDivisor = 3

	// maxWaitRatio is how many times larger than the best built product a deferred one may
	// be at worst, and still be waited for. Halved or doubled, work changes by at most 3%.
	maxWaitRatio = 32

	// partnersPerLink bounds the candidates of each part on a link that many share, where
	// all pairs would be quadratic. No effect.
	partnersPerLink = 4
)

// The price of a product. A state and a transition cost 1 each, and 1 more for so
// many members, since a state takes a pass over the members and a transition one
// over their packed vector. Halved or doubled, work changes by at most 5%.
const (
	membersPerStateCost = 8
	membersPerMoveCost  = 128
)

// Building products at once. Both trade work that may be wasted for time. No effect.
const (
	// parallelFromScore is the guess from which a product is worth a goroutine.
	parallelFromScore = 500

	maxBatch = 4
)

// What the memo keeps. Both trade memory for products that need not be built again,
// and cannot change a decision. No effect on the products built.
const (
	// maxUnusedStates is the largest product that is kept although it was not chosen.
	maxUnusedStates = 20_000

	// maxSharedTransitions is the largest quotient that is compared with earlier ones.
	maxSharedTransitions = 1 << 12
)

// ticksPerEffort scales the work that building and minimising a product reports, which
// takes about 20 ns a unit, to that of exploring, which takes about three times as long.
const ticksPerEffort = 3

// Which merges decision diagrams start from, beyond those that add no states. The part may
// have mostCompactStates, and at most one in leastCompaction of its leaves' combinations.
// At 3 the diagrams of "twophase 40" vanish, and those of abp, german, gobackn and raymond
// change by under a quarter. At 2 a grid with buffered links takes twice the work.
const (
	mostCompactStates = 128
	leastCompaction   = 3
)
