-- The twin of programs/exchange.st.

local abs, max, min = math.abs, math.max, math.min

-- Inherited methods are copied down, so that a lookup takes one step.
local function class(parent)
  local new = {}
  for name, method in pairs(parent or {}) do new[name] = method end
  new.__index = new
  return new
end

local seed = 1234
local function below(limit)
  seed = seed * 16807 % 2147483647
  return seed % limit
end

local Trade = class()
function Trade.new(buyer, seller, price, quantity)
  return setmetatable({buyer = buyer, seller = seller, price = price, quantity = quantity}, Trade)
end
function Trade:settle()
  self.buyer:receive(self.quantity, self.price)
  self.seller:receive(-self.quantity, self.price)
end

local Order = class()
function Order:new(trader, price, quantity)
  return setmetatable({trader = trader, price = price, quantity = quantity, next = false}, self)
end
function Order:is_open() return self.quantity > 0 end
function Order:reduce(amount) self.quantity = self.quantity - amount end
function Order:cancel() self.quantity = 0 end

local Bid = class(Order)
function Bid:accepts(offered) return offered <= self.price end
function Bid:enter(book) book:match(self, book.asks, book.bids) end
function Bid:trade_with(other, amount)
  return Trade.new(self.trader, other.trader, other.price, amount)
end

local Ask = class(Order)
function Ask:accepts(offered) return offered >= self.price end
function Ask:enter(book) book:match(self, book.bids, book.asks) end
function Ask:trade_with(other, amount)
  return Trade.new(other.trader, self.trader, other.price, amount)
end

local Level = class()
function Level.new(price, worse)
  return setmetatable({price = price, first = false, last = false, worse = worse}, Level)
end
function Level:add(order)
  if self.first then self.last.next = order else self.first = order end
  self.last = order
end
function Level:first_open()
  local first = self.first
  while first and not first:is_open() do first = first.next end
  self.first = first
  return first
end

local Side = class()
function Side:add(order) self:level_at(order.price):add(order) end
function Side:level_at(price)
  local previous, level = nil, self.best
  while level and self:prefers(level.price, price) do previous, level = level, level.worse end
  if level and level.price == price then return level end
  level = Level.new(price, level)
  if previous then previous.worse = level else self.best = level end
  return level
end
function Side:best_order()
  while self.best do
    local order = self.best:first_open()
    if order then return order end
    self.best = self.best.worse
  end
end

local BuySide, SellSide = class(Side), class(Side)
function BuySide:prefers(a, b) return a > b end
function SellSide:prefers(a, b) return a < b end

local Book = class()
function Book.new()
  local bids, asks = setmetatable({best = false}, BuySide), setmetatable({best = false}, SellSide)
  return setmetatable({bids = bids, asks = asks, last_price = 1000, observers = {}}, Book)
end
function Book:on_trade(observer) table.insert(self.observers, observer) end
function Book:match(order, opposite, own)
  while order:is_open() do
    local other = opposite:best_order()
    if not (other and order:accepts(other.price)) then return own:add(order) end
    local amount = min(order.quantity, other.quantity)
    order:reduce(amount)
    other:reduce(amount)
    self:publish(order:trade_with(other, amount))
  end
end
function Book:publish(trade)
  trade:settle()
  self.last_price = trade.price
  for _, observer in ipairs(self.observers) do observer(trade) end
end

local MovingAverage = class()
function MovingAverage.new()
  local prices = {}
  for i = 1, 8 do prices[i] = 1000 end
  return setmetatable({prices = prices, position = 1, sum = 8000}, MovingAverage)
end
function MovingAverage:is_below(price) return self.sum < price * 8 end
function MovingAverage:note(price)
  local position = self.position
  self.sum = self.sum + price - self.prices[position]
  self.prices[position] = price
  self.position = position % 8 + 1
end

local Trader = class()
function Trader:new(book) return setmetatable({book = book, cash = 0, shares = 0}, self) end
function Trader:worth() return self.shares * self.book.last_price + self.cash end
function Trader:receive(quantity, price)
  self.shares = self.shares + quantity
  self.cash = self.cash - quantity * price
end
function Trader:buy(quantity, price)
  self.bid = Bid:new(self, price, quantity)
  self.bid:enter(self.book)
end
function Trader:sell(quantity, price)
  self.ask = Ask:new(self, price, quantity)
  self.ask:enter(self.book)
end
function Trader:take_turn()
  if self.bid then self.bid:cancel() end
  if self.ask then self.ask:cancel() end
  self:place_orders()
end

local Gambler = class(Trader)
function Gambler:place_orders()
  local price = self.book.last_price + below(21) - 10
  local quantity = below(20) + 1
  if below(2) == 0 then self:buy(quantity, price) else self:sell(quantity, price) end
end

local MarketMaker = class(Trader)
function MarketMaker:place_orders()
  local middle = self.book.last_price + (self.shares > 0 and -1 or 1)
  local margin = below(5) + 2
  self:buy(15, middle - margin)
  self:sell(15, middle + margin)
end

local ValueInvestor = class(Trader)
function ValueInvestor:place_orders()
  local fair, last = 980 + below(41), self.book.last_price
  if last < fair then self:buy(10, min(fair, last + 5)) else self:sell(10, max(fair, last - 5)) end
end

local TrendFollower = class(Trader)
function TrendFollower:new(book)
  local trader, average = Trader.new(self, book), MovingAverage.new()
  trader.average = average
  book:on_trade(function(trade) average:note(trade.price) end)
  return trader
end
function TrendFollower:place_orders()
  local last = self.book.last_price
  if self.average:is_below(last) then
    if self.shares < 200 then self:buy(5, last + 3) end
  elseif self.shares > -200 then
    self:sell(5, last - 3)
  end
end

local kinds = {
  Gambler, MarketMaker, Gambler, ValueInvestor, TrendFollower,
  Gambler, MarketMaker, Gambler, ValueInvestor, TrendFollower,
}

local function run(days)
  local traders, volume = {}, 0
  for _ = 1, 4 do
    local book = Book.new()
    book:on_trade(function(trade) volume = volume + trade.quantity end)
    for _, kind in ipairs(kinds) do table.insert(traders, kind:new(book)) end
  end
  for _ = 1, days do
    for _, trader in ipairs(traders) do trader:take_turn() end
  end
  local net, digest = 0, volume
  for _, trader in ipairs(traders) do
    net = net + trader:worth()
    digest = digest + abs(trader:worth())
  end
  assert(net == 0, "gains and losses do not cancel")
  return digest
end

local size, expected = 5000, 3285451
if arg[1] == "small" then size, expected = 120, 80424 end
local result = run(size)
assert(result == expected, "wrong result: " .. result)
print(("exchange %d"):format(result))
