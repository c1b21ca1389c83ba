Maximize
 obj: x + 2 semi
Subject To
 c1: x + semi <= 9
Bounds
 0 <= semi <= 4
End
