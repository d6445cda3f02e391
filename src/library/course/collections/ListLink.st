"Private: one link of a LinkedList. A new link is a ring of one."
class ListLink [
    | _value _previous _next |
    initialize [ _previous := _next := self ]
    value [ ^_value ]
    value: value [ _value := value ]
    previous [ ^_previous ]
    previous: link [ _previous := link ]
    next [ ^_next ]
    next: link [ _next := link ]
    insert: value [
        | link |
        link := ListLink basicNew value: value; previous: self; next: _next.
        _next previous: link.
        _next := link
    ]
    unlink [ _previous next: _next. _next previous: _previous. _previous := nil ]
    isLinked [ ^_previous notNil ]
]
