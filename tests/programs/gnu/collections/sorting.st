"Elements that tie end in gst's order."
seed := 1.
pairs := (1 to: 24) collect: [:index | (seed := seed * 75 + 74 \\ 65537) \\ 5 -> index].
{[:a :b | a key <= b key]. [:a :b | a key > b key]} do: [:order |
    ((pairs sorted: order) collect: [:each | each value]) printNl.
    sorted := pairs asSortedCollection: order.
    sorted add: 2 -> 0; add: 4 -> 0; add: 2 -> -1.
    (sorted collect: [:each | each value]) printNl].

"A large one is searched by its order, and keeps additions apart."
queue := (2 to: 4200 by: 2) asSortedCollection.
queue first printNl.
queue add: 1; add: 4201; add: 7.
{queue size. queue removeFirst. queue removeFirst. queue removeLast. queue last. queue size} printNl.
{queue includes: 7. queue includes: 9. queue indexOf: 7. queue remove: 8. queue at: 4} printNl.
