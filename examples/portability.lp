\ Solvers disagree on this file. Run "LP Lens: Which Solvers Can Read This?".
Minimise
 cost: 2 a + 3 b
Subject To
 demand: a + b + 3 >= 10
 balance: a-b <= 4
Bounds
 a <= 8
Integers
 b
End
