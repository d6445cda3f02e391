ExceptionSet extend [
    printOn: stream [ _members do: [:member | stream print: member] separatedBy: [stream << ', '] ]
]
