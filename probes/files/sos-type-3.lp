Maximize
 obj: x + 2 y
Subject To
 c1: x + y <= 9
SOS
 a: S3:: x:1 y:2
End
