"Array, ByteArray, WordArray and Interval."
class Tagged : Array [ | tag | initialize [ tag := #new ] tag [ ^tag ] tag: value [ tag := value ] ]
| array tagged |
({Array new size. Array new: 2. Array new: 2 withAll: 0. Array with: 1 with: 2. Array withAll: (1 to: 2)}) printNl.
array := #(1 2 3 4) copy.
(array at: 1 put: 9) printNl.
(array replaceFrom: 2 to: 4 with: array startingAt: 1) printNl.
(array swap: 1 with: 4; replaceAll: 9 with: 0; yourself) printNl.
({#(1 2), #(3). #(1), (2 to: 3). #(1) copyWith: 2. #(1 2 3) copyFrom: 3 to: 2}) printNl.
({#(1 (2 'a')) = {1. {2.0. 'a' copy}}. #(1 (2 'a')) hash = {1. {2.0. 'a' copy}} hash. #(1) = #(2). #(1) = #(1 1). #(1) = 1}) printNl.
({1. 'a'. $b. {2}} asString) print.
({Array superclass. Integer superclass. Float superclass. Transcript class. TranscriptStream superclass. WriteStream superclass}) printNl.
tagged := (Tagged new: 2) tag: #t; at: 1 put: 5; yourself.
({tagged tag. tagged first. tagged size. tagged class. tagged copy tag. (tagged collect: [:each | 0]) class}) printNl.
tagged asString print.
((ByteArray new: 2) at: 2 put: 255; yourself) print.
({#[1 171] hex. #[1 2] = #(1 2) asByteArray. #[1], #[2]. (WordArray with: 4294967295) first}) printNl.
({1 to: 3. (10 to: 1 by: -4) asArray. (1 to: 0) size. (0 to: 1 by: 0.25) size. (1 to: 9 by: 2) last}) printNl.
({(1 to: 10 ** 12 by: 2) includes: 10 ** 11 + 1. (1 to: 9 by: 2) includes: 4. (1 to: 3) reversed. (1 to: 100) sum}) printNl.
[array at: 0] on: Error do: [:error | error print].
[array at: 2 ** 70] on: Error do: [:error | error print].
[array at: 1.0] on: Error do: [:error | error print].
[array copyFrom: 2 to: 5] on: Error do: [:error | error print].
[array add: 1] on: Error do: [:error | error print].
[#(1) at: 1 put: 2] on: Error do: [:error | error print].
[Array new: -1] on: Error do: [:error | error print].
[(ByteArray new: 1) at: 1 put: 256] on: Error do: [:error | error print].
[(WordArray new: 1) atAllPut: -1] on: Error do: [:error | error print].
[(1 to: 3) at: 4] on: Error do: [:error | error print].
{Tagged new tag. Tagged new size. (Tagged basicNew: 1) tag} printNl.
