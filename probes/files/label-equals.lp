Maximize
 obj: x + 2 y
Subject To
 leader_==_1: x >= 1
 c: x + y <= 9
End
