Maximize
 obj: x + 2 subject
Subject To
 c1: x + subject <= 9
Bounds
 0 <= subject <= 4
End
