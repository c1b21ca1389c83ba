Maximize
 obj: b
Subject To
 c: b <= 5
Bounds
 0 <= b <= 1e30
Binary
 b
End
