Object subclass: #A instanceVariableNames: 'x'. Object << #B slots: { #y }; package: 'P'.
A class >> new: n [ ^‘n’ ] Object subclass: C [ ] !A methodsFor: 'x'! Class { }
