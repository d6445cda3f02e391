"An object-oriented program: four kinds of trader meet in a stock exchange's order books."

class Dice [
    | seed |
    initialize [ seed := 1234 ]
    below: limit [
        seed := seed * 16807 \\ 2147483647.
        ^seed \\ limit
    ]
]

"An offer to trade up to a quantity at a price or better. Orders at one price form a chain."
class Order [
    | trader price quantity next |
    trader: t price: p quantity: q [ trader := t. price := p. quantity := q ]
    trader [ ^trader ]
    price [ ^price ]
    quantity [ ^quantity ]
    next [ ^next ]
    next: order [ next := order ]
    isOpen [ ^quantity > 0 ]
    reduceBy: amount [ quantity := quantity - amount ]
    cancel [ quantity := 0 ]
]

class Bid : Order [
    accepts: offered [ ^offered <= price ]
    enter: book [ book match: self against: book asks restingIn: book bids ]
    tradeWith: other amount: amount [
        ^Trade new buyer: trader seller: other trader price: other price quantity: amount
    ]
]

class Ask : Order [
    accepts: offered [ ^offered >= price ]
    enter: book [ book match: self against: book bids restingIn: book asks ]
    tradeWith: other amount: amount [
        ^Trade new buyer: other trader seller: trader price: other price quantity: amount
    ]
]

class Trade [
    | buyer seller price quantity |
    buyer: b seller: s price: p quantity: q [ buyer := b. seller := s. price := p. quantity := q ]
    price [ ^price ]
    quantity [ ^quantity ]
    settle [
        buyer receive: quantity at: price.
        seller receive: 0 - quantity at: price
    ]
]

"The orders waiting at one price, oldest first, and a link to the next best price."
class Level [
    | price first last worse |
    price: p worse: level [ price := p. worse := level ]
    price [ ^price ]
    worse [ ^worse ]
    worse: level [ worse := level ]

    add: order [
        first isNil ifTrue: [first := order] ifFalse: [last next: order].
        last := order
    ]

    firstOpen [
        [first notNil and: [first isOpen not]] whileTrue: [first := first next].
        ^first
    ]
]

"Half of a book: its levels, best price first."
class Side [
    | best |
    add: order [ (self levelAt: order price) add: order ]

    levelAt: price [
        | previous level |
        level := best.
        [level notNil and: [self prefers: level price to: price]] whileTrue: [
            previous := level.
            level := level worse].
        (level notNil and: [level price = price]) ifTrue: [^level].
        level := Level new price: price worse: level.
        previous isNil ifTrue: [best := level] ifFalse: [previous worse: level].
        ^level
    ]

    bestOrder [
        [best notNil] whileTrue: [
            | order |
            order := best firstOpen.
            order notNil ifTrue: [^order].
            best := best worse].
        ^nil
    ]
]
class BuySide : Side [ prefers: a to: b [ ^a > b ] ]
class SellSide : Side [ prefers: a to: b [ ^a < b ] ]

"The market in one stock. It tells its observers of every trade."
class Book [
    | bids asks lastPrice observers |
    initialize [
        bids := BuySide new.
        asks := SellSide new.
        lastPrice := 1000.
        observers := OrderedCollection new
    ]
    bids [ ^bids ]
    asks [ ^asks ]
    lastPrice [ ^lastPrice ]
    onTrade: block [ observers add: block ]

    match: order against: opposite restingIn: own [
        [order isOpen] whileTrue: [
            | other amount |
            other := opposite bestOrder.
            (other notNil and: [order accepts: other price]) ifFalse: [^own add: order].
            amount := order quantity min: other quantity.
            order reduceBy: amount.
            other reduceBy: amount.
            self publish: (order tradeWith: other amount: amount)]
    ]

    publish: trade [
        trade settle.
        lastPrice := trade price.
        observers do: [:observer | observer value: trade]
    ]
]

"The mean of the last eight prices."
class MovingAverage [
    | prices position sum |
    initialize [ prices := Array new: 8 withAll: 1000. position := 1. sum := 8000 ]
    isBelow: price [ ^sum < (price * 8) ]
    note: price [
        sum := sum + price - (prices at: position).
        prices at: position put: price.
        position := position \\ 8 + 1
    ]
]

"Each turn a trader withdraws its open orders and places new ones."
class Trader [
    | book dice cash shares bid ask |
    initialize [ cash := 0. shares := 0 ]
    join: aBook dice: someDice [ book := aBook. dice := someDice ]
    worth [ ^shares * book lastPrice + cash ]

    receive: quantity at: price [
        shares := shares + quantity.
        cash := cash - (quantity * price)
    ]

    buy: quantity at: price [
        bid := Bid new trader: self price: price quantity: quantity.
        bid enter: book
    ]

    sell: quantity at: price [
        ask := Ask new trader: self price: price quantity: quantity.
        ask enter: book
    ]

    takeTurn [
        bid notNil ifTrue: [bid cancel].
        ask notNil ifTrue: [ask cancel].
        self placeOrders
    ]
]

class Gambler : Trader [
    placeOrders [
        | price quantity |
        price := book lastPrice + (dice below: 21) - 10.
        quantity := (dice below: 20) + 1.
        (dice below: 2) = 0
            ifTrue: [self buy: quantity at: price]
            ifFalse: [self sell: quantity at: price]
    ]
]

class MarketMaker : Trader [
    placeOrders [
        | middle margin |
        middle := book lastPrice + (shares > 0 ifTrue: [-1] ifFalse: [1]).
        margin := (dice below: 5) + 2.
        self buy: 15 at: middle - margin.
        self sell: 15 at: middle + margin
    ]
]

class ValueInvestor : Trader [
    placeOrders [
        | fair |
        fair := 980 + (dice below: 41).
        book lastPrice < fair
            ifTrue: [self buy: 10 at: (fair min: book lastPrice + 5)]
            ifFalse: [self sell: 10 at: (fair max: book lastPrice - 5)]
    ]
]

class TrendFollower : Trader [
    | average |
    join: aBook dice: someDice [
        super join: aBook dice: someDice.
        average := MovingAverage new.
        aBook onTrade: [:trade | average note: trade price]
    ]

    placeOrders [
        (average isBelow: book lastPrice)
            ifTrue: [shares < 200 ifTrue: [self buy: 5 at: book lastPrice + 3]]
            ifFalse: [shares > -200 ifTrue: [self sell: 5 at: book lastPrice - 3]]
    ]
]

class Exchange [
    | dice traders volume |
    initialize [
        dice := Dice new.
        traders := OrderedCollection new.
        volume := 0.
        4 timesRepeat: [self listStock]
    ]

    listStock [
        | book |
        book := Book new.
        book onTrade: [:trade | volume := volume + trade quantity].
        {Gambler. MarketMaker. Gambler. ValueInvestor. TrendFollower. Gambler. MarketMaker.
            Gambler. ValueInvestor. TrendFollower}
            do: [:kind | traders add: (kind new join: book dice: dice)]
    ]

    run: days [
        days timesRepeat: [traders do: [:trader | trader takeTurn]].
        (traders inject: 0 into: [:sum :trader | sum + trader worth]) = 0
            ifFalse: [Object error: 'gains and losses do not cancel'].
        ^traders inject: volume into: [:sum :trader | sum + trader worth abs]
    ]
]

| size expected result |
size := 5000. expected := 3285451.
(Smalltalk arguments includes: 'small') ifTrue: [size := 120. expected := 80424].
result := Exchange new run: size.
result = expected ifFalse: [Object error: 'wrong result: ', result printString].
('exchange ', result printString) print
