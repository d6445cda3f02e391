"Globals and clocks. A program's classes hide the library's only from the program."
class Dictionary [ ]
class OrderedCollection [ ]
({Smalltalk at: #Limit put: 3. Limit. Smalltalk at: #Limit. Smalltalk includesKey: #Limit. Smalltalk at: #Set}) printNl.
({Smalltalk removeKey: #Limit. Smalltalk at: #Limit ifAbsent: [0]. Smalltalk at: #Other ifAbsentPut: [4]. Other}) printNl.
({Smalltalk keys includes: #Other. Smalltalk keys includes: #Set. Smalltalk arguments. Smalltalk getenv: 'NO SUCH NAME'}) printNl.
[Limit] on: Error do: [:error | error print].
[Smalltalk at: #Limit] on: Error do: [:error | error print].
({Dictionary new. #(1 2) groupedBy: #odd}) print.
({(Time millisecondsToRun: [Smalltalk garbageCollect]) >= 0. Time secondsSinceEpoch > 1000000000}) printNl.
#(0 -1 951782400 4107542399 4107542400) do: [:each | (DateAndTime fromUnixTime: each) print].
{(DateAndTime fromUnixTime: 0) dayOfWeek. DateAndTime now > (DateAndTime fromUnixTime: 0)} print.
