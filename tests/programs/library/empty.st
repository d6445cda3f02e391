"Asking an empty collection for an element, and empty arguments."
class Drained : CollectionIsEmpty [ ]
| catches |
catches := [:kind :block | [[block value. false] on: kind do: [true]] on: Error do: [false]].
({{}. ''. #''. OrderedCollection new. SortedCollection new. LinkedList new. 1 to: 0. ByteArray new} collect: [:none |
    {[none first]. [none last]. [none second]. [none fifth]. [none atWrap: 3]. [none first: 1]. [none last: 2]}
        allSatisfy: [:block | (catches value: CollectionIsEmpty value: block) and: [catches value: IndexOutOfRange value: block]]]) print.
({[SortedCollection new median]. [OrderedCollection new removeFirst: 1]. [WriteStream new last]. [Set new anyOne].
    [#(1) second]. [#() at: 1]} collect: [:block | catches value: CollectionIsEmpty value: block]) print.
{catches value: Drained value: [#() first]. catches value: ZeroDivide, CollectionIsEmpty value: [#() first].
    catches value: IndexOutOfRange value: [OrderedCollection new removeFirst]} print.
[#() first] on: CollectionIsEmpty do: [:error | error print].
{#() first: 0. '' last: 0. 'abc' readStream upToAll: ''; upToEnd. #(1 2) readStream upToAll: #(). 'abc' readStream next: 0} printNl
