"A Dictionary has no such key."
class KeyNotFound : NotFound [
    | _key |

    "The key that was asked for."
    key [ ^_key ]

    messageText [ ^super messageText ifNil: ['key ', _key printString, ' is not found'] ]

    class _raiseKey: key [ ^(self new _key: key) signal ]
    _key: key [ _key := key ]
]
