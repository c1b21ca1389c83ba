Maximize
 obj: x + 2 nan
Subject To
 c1: x + nan <= 9
Bounds
 0 <= nan <= 4
End
