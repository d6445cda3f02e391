"The file-out format, and the messages that define classes."
Smalltalk at: #Limits put: Dictionary new!
Limits at: #Ceiling put: 3!
Object subclass: #Meter
    instanceVariableNames: 'reading'
    classVariableNames: 'Total'
    poolDictionaries: 'Limits'
    category: 'Instruments'!
Meter class instanceVariableNames: 'latest'!
Meter comment: 'Counts up to a ceiling!'!

!Meter class methodsFor: 'making'!
new
    Total isNil ifTrue: [Total _ 0].
    ^latest := super new setUp
!
latest ^latest!
total ^Total! !

!Meter methodsFor: 'counting'!
setUp
    reading := 0!
tick
    [reading < Ceiling] value ifFalse: [Ceiling := Ceiling * 2].
    Total := Total + 1.
    ^reading := reading + 1! !

!Meter methodsFor: 'unwanted' ifTrue: false!
tick ^0! !

| meter |
meter := Meter new.
5 timesRepeat: [meter tick].
{meter tick. Meter total. Meter latest == meter. Limits at: #Ceiling} printNl.
(Meter >> #tick) methodCategory printNl.
Meter comment printNl!
meter printNl!
Array variableSubclass: #Path instanceVariableNames: '' classVariableNames: '' poolDictionaries: '' category: nil!
(Path new: 2) size printNl!
