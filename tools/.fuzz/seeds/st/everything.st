#!/usr/bin/env stvm
pool Limits [ Top := 16r1F. Low := Zero := -1e10 ]
class Shape : Base uses Limits Borders [
    | width é |
    class | Count |
    class new [ Count := S. ^super new ]
    | other [ ^a ]
    <= other <primitive:#Integer_LE>
    at: i put: v <primitive:#Array_AT_PUT> [ | t | t := [:x :y || z | [^x + i * t]] ]
]
Shape extend [ area [ ^super + width; at: 1.5e3 put: 1.5d-3; class ] ]
| s | "a ""comment"""
s := {$a. $ . 'it''s'. #at:put:. #+. #'a b'. #(1 - -2 (nil x:y:) #[0 255]). true}.
(s at: 3-2) printNl
