"super in a block starts above the class of the block's method, and self stays the receiver."
class A [ who [ ^'A', self tag ] tag [ ^'a' ] class who [ ^'class A' ] ]
class B : A [ who [ ^[[super who] value, 'B'] value ] class who [ ^[super who] value, ' and B' ] ]
class C : B [ tag [ ^'c' ] ]
{B new who. C new who. C who} print
