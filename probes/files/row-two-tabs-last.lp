Minimize
 obj: 5 x + 8 y
Subject To
 d: x + y = 7
 e:		x <= 5
End
