"A view of a collection, the domain, through a map: its element at a key is the domain's at the map's
value for that key."
class MappedCollection : Collection [
    | _domain _map |

    class collection: domain map: map [ ^self basicNew _domain: domain map: map ]

    domain [ ^_domain ]
    map [ ^_map ]

    at: key [ ^_domain at: (_map at: key) ]
    at: key put: value [ ^_domain at: (_map at: key) put: value ]
    atAll: keys [ ^self class collection: _domain map: (_map atAll: keys) ]
    copyFrom: start to: stop [ ^_domain atAll: (_map copyFrom: start to: stop) ]
    add: object [ ^self shouldNotImplement ]
    size [ ^_map size ]
    keys [ ^_map keys ]
    contents [ ^self asBag ]

    do: block [ _map do: [:key | block value: (_domain at: key)] ]
    keysDo: block [ _map keysAndValuesDo: [:key :inner | block value: key] ]
    keysAndValuesDo: block [ _map keysAndValuesDo: [:key :inner | block value: key value: (_domain at: inner)] ]
    collect: block [ ^self _mapped collect: block ]
    select: test [ ^self _mapped select: test ]
    reject: test [ ^self _mapped reject: test ]

    _domain: domain map: map [ _domain := domain. _map := map ]
    _mapped [ ^_map collect: [:key | _domain at: key] ]
]
