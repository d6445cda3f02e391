Object subclass: #Account instanceVariableNames: 'balance' classVariableNames: '' package: 'Bank'!
!Account class methodsFor: 'making'!
new "With nothing in it!" ^super new init! !
!Account methodsFor: 'money'!
init balance := 0!
at: key put: value | old | <category: 'x'> [:each | ^each] value: balance! !
| a | a := Account new. ^a printString, '!'!
