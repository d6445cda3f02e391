"A multiple of an Integer is an Integer when it is zero, and no truncating division takes a zero."
#(1 -1 3 -7 15) do: [:each | {each roundTo: 5. each truncateTo: 5. each roundTo: 5.0} printNl].
(1 roundTo: (10 raisedTo: 30)) printNl.
{3. 1/2. 2.0s3. 3.0. 10 raisedTo: 30} do: [:dividend |
    {0. 0.0} do: [:zero |
        #(#quo: #rem:) do: [:selector |
            ([dividend perform: selector with: zero] on: ZeroDivide do: [:error | error return: #refused]) printNl]]].
