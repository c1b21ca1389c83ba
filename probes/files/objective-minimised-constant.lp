Minimize
 obj: x + 7
Subject To
 c: x >= 1
End
