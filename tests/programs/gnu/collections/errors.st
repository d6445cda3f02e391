"The class and the text of each error."
{[#(1) at: 2]. [#(1) at: nil]. [#(1) at: 1 put: 2]. [Array new: nil]. [#[1] copy at: 1 put: 256].
 [#(1) add: 2]. [#(1 2 3) copyFrom: 3 to: 1]. [#(1 2 3) copyFrom: 2 to: 5]. [#(1) detect: [:x | false]].
 [#(1) with: #(1 2) do: [:a :b | ]]. [#(1 2) copy replaceFrom: 1 to: 2 with: #(1)]. [#() fold: [:a :b | a]].
 [OrderedCollection new first]. [OrderedCollection new removeFirst]. [OrderedCollection new remove: 3].
 [OrderedCollection new add: 1 afterIndex: 2]. [SortedCollection new addFirst: 1]. [(1 to: 3) at: 4].
 [Interval withAll: #(1 2 4)]. [Dictionary new at: 3]. [Dictionary new removeKey: 3]. [Set new anyOne].
 [Set new at: 1]. [Bag new add: nil]. [LinkedList new removeFirst]} do: [:block |
    block on: Error do: [:error | (error class name, ': ', error messageText) displayNl]].
