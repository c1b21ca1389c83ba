\ 60 customers and 20 depots. docs/reformulations.md walks through this model.
Minimize
 cost: 472 open_1 + 439 open_2 + 399 open_3 + 312 open_4 + 306 open_5 + 334 open_6 + 404 open_7
   + 447 open_8 + 327 open_9 + 499 open_10 + 472 open_11 + 494 open_12 + 323 open_13 + 374 open_14
   + 338 open_15 + 350 open_16 + 494 open_17 + 336 open_18 + 491 open_19 + 362 open_20
   + 134 serve_1_1 + 102 serve_1_2 + 65 serve_1_3 + 98 serve_1_4 + 126 serve_1_5 + 85 serve_1_6
   + 114 serve_1_7 + 98 serve_1_8 + 101 serve_1_9 + 44 serve_1_10 + 81 serve_1_11 + 99 serve_1_12
   + 7 serve_1_13 + 74 serve_1_14 + 116 serve_1_15 + 74 serve_1_16 + 148 serve_1_17 + 18 serve_1_18
   + 85 serve_1_19 + 70 serve_1_20 + 92 serve_1_21 + 55 serve_1_22 + 123 serve_1_23 + 103 serve_1_24
   + 67 serve_1_25 + 61 serve_1_26 + 65 serve_1_27 + 149 serve_1_28 + 52 serve_1_29 + 43 serve_1_30
   + 57 serve_1_31 + 81 serve_1_32 + 83 serve_1_33 + 7 serve_1_34 + 72 serve_1_35 + 91 serve_1_36
   + 41 serve_1_37 + 156 serve_1_38 + 75 serve_1_39 + 50 serve_1_40 + 55 serve_1_41 + 77 serve_1_42
   + 41 serve_1_43 + 89 serve_1_44 + 89 serve_1_45 + 106 serve_1_46 + 112 serve_1_47 + 67 serve_1_48
   + 59 serve_1_49 + 72 serve_1_50 + 140 serve_1_51 + 73 serve_1_52 + 57 serve_1_53 + 19 serve_1_54
   + 121 serve_1_55 + 115 serve_1_56 + 136 serve_1_57 + 90 serve_1_58 + 77 serve_1_59
   + 108 serve_1_60 + 191 serve_2_1 + 38 serve_2_2 + 97 serve_2_3 + 50 serve_2_4 + 185 serve_2_5
   + 54 serve_2_6 + 73 serve_2_7 + 156 serve_2_8 + 43 serve_2_9 + 32 serve_2_10 + 107 serve_2_11
   + 125 serve_2_12 + 65 serve_2_13 + 18 serve_2_14 + 175 serve_2_15 + 118 serve_2_16
   + 139 serve_2_17 + 69 serve_2_18 + 27 serve_2_19 + 128 serve_2_20 + 49 serve_2_21 + 99 serve_2_22
   + 181 serve_2_23 + 103 serve_2_24 + 79 serve_2_25 + 120 serve_2_26 + 107 serve_2_27
   + 135 serve_2_28 + 67 serve_2_29 + 60 serve_2_30 + 98 serve_2_31 + 104 serve_2_32 + 110 serve_2_33
   + 70 serve_2_34 + 135 serve_2_35 + 113 serve_2_36 + 78 serve_2_37 + 147 serve_2_38 + 17 serve_2_39
   + 18 serve_2_40 + 55 serve_2_41 + 114 serve_2_42 + 98 serve_2_43 + 58 serve_2_44 + 28 serve_2_45
   + 169 serve_2_46 + 85 serve_2_47 + 27 serve_2_48 + 33 serve_2_49 + 132 serve_2_50 + 198 serve_2_51
   + 17 serve_2_52 + 67 serve_2_53 + 61 serve_2_54 + 57 serve_2_55 + 166 serve_2_56 + 132 serve_2_57
   + 142 serve_2_58 + 94 serve_2_59 + 141 serve_2_60 + 170 serve_3_1 + 80 serve_3_2 + 97 serve_3_3
   + 95 serve_3_4 + 161 serve_3_5 + 49 serve_3_6 + 117 serve_3_7 + 134 serve_3_8 + 91 serve_3_9
   + 18 serve_3_10 + 112 serve_3_11 + 80 serve_3_12 + 43 serve_3_13 + 50 serve_3_14 + 151 serve_3_15
   + 70 serve_3_16 + 168 serve_3_17 + 52 serve_3_18 + 74 serve_3_19 + 107 serve_3_20 + 58 serve_3_21
   + 91 serve_3_22 + 158 serve_3_23 + 125 serve_3_24 + 37 serve_3_25 + 97 serve_3_26 + 60 serve_3_27
   + 167 serve_3_28 + 22 serve_3_29 + 13 serve_3_30 + 92 serve_3_31 + 59 serve_3_32 + 65 serve_3_33
   + 44 serve_3_34 + 96 serve_3_35 + 69 serve_3_36 + 73 serve_3_37 + 177 serve_3_38 + 64 serve_3_39
   + 45 serve_3_40 + 73 serve_3_41 + 67 serve_3_42 + 55 serve_3_43 + 53 serve_3_44 + 76 serve_3_45
   + 138 serve_3_46 + 122 serve_3_47 + 66 serve_3_48 + 63 serve_3_49 + 89 serve_3_50 + 175 serve_3_51
   + 50 serve_3_52 + 25 serve_3_53 + 49 serve_3_54 + 99 serve_3_55 + 152 serve_3_56 + 158 serve_3_57
   + 95 serve_3_58 + 105 serve_3_59 + 95 serve_3_60 + 263 serve_4_1 + 37 serve_4_2 + 167 serve_4_3
   + 81 serve_4_4 + 258 serve_4_5 + 74 serve_4_6 + 100 serve_4_7 + 229 serve_4_8 + 62 serve_4_9
   + 94 serve_4_10 + 174 serve_4_11 + 164 serve_4_12 + 137 serve_4_13 + 63 serve_4_14
   + 248 serve_4_15 + 172 serve_4_16 + 181 serve_4_17 + 141 serve_4_18 + 68 serve_4_19
   + 201 serve_4_20 + 59 serve_4_21 + 171 serve_4_22 + 254 serve_4_23 + 158 serve_4_24
   + 122 serve_4_25 + 193 serve_4_26 + 162 serve_4_27 + 174 serve_4_28 + 118 serve_4_29
   + 116 serve_4_30 + 169 serve_4_31 + 146 serve_4_32 + 154 serve_4_33 + 142 serve_4_34
   + 203 serve_4_35 + 151 serve_4_36 + 150 serve_4_37 + 189 serve_4_38 + 70 serve_4_39
   + 91 serve_4_40 + 122 serve_4_41 + 164 serve_4_42 + 163 serve_4_43 + 74 serve_4_44 + 60 serve_4_45
   + 241 serve_4_46 + 122 serve_4_47 + 88 serve_4_48 + 99 serve_4_49 + 197 serve_4_50
   + 270 serve_4_51 + 63 serve_4_52 + 115 serve_4_53 + 134 serve_4_54 + 25 serve_4_55
   + 238 serve_4_56 + 179 serve_4_57 + 200 serve_4_58 + 159 serve_4_59 + 183 serve_4_60
   + 133 serve_5_1 + 105 serve_5_2 + 29 serve_5_3 + 71 serve_5_4 + 131 serve_5_5 + 122 serve_5_6
   + 74 serve_5_7 + 103 serve_5_8 + 85 serve_5_9 + 81 serve_5_10 + 34 serve_5_11 + 161 serve_5_12
   + 58 serve_5_13 + 92 serve_5_14 + 124 serve_5_15 + 135 serve_5_16 + 86 serve_5_17 + 49 serve_5_18
   + 75 serve_5_19 + 79 serve_5_20 + 122 serve_5_21 + 43 serve_5_22 + 128 serve_5_23 + 41 serve_5_24
   + 123 serve_5_25 + 77 serve_5_26 + 127 serve_5_27 + 88 serve_5_28 + 108 serve_5_29 + 98 serve_5_30
   + 37 serve_5_31 + 141 serve_5_32 + 144 serve_5_33 + 63 serve_5_34 + 116 serve_5_35
   + 152 serve_5_36 + 30 serve_5_37 + 94 serve_5_38 + 73 serve_5_39 + 59 serve_5_40 + 21 serve_5_41
   + 140 serve_5_42 + 100 serve_5_43 + 126 serve_5_44 + 82 serve_5_45 + 127 serve_5_46
   + 61 serve_5_47 + 54 serve_5_48 + 44 serve_5_49 + 125 serve_5_50 + 141 serve_5_51 + 91 serve_5_52
   + 112 serve_5_53 + 46 serve_5_54 + 119 serve_5_55 + 103 serve_5_56 + 74 serve_5_57
   + 148 serve_5_58 + 20 serve_5_59 + 170 serve_5_60 + 197 serve_6_1 + 118 serve_6_2 + 146 serve_6_3
   + 147 serve_6_4 + 186 serve_6_5 + 63 serve_6_6 + 170 serve_6_7 + 163 serve_6_8 + 139 serve_6_9
   + 70 serve_6_10 + 162 serve_6_11 + 29 serve_6_12 + 89 serve_6_13 + 91 serve_6_14 + 174 serve_6_15
   + 48 serve_6_16 + 224 serve_6_17 + 99 serve_6_18 + 124 serve_6_19 + 139 serve_6_20 + 78 serve_6_21
   + 135 serve_6_22 + 182 serve_6_23 + 180 serve_6_24 + 21 serve_6_25 + 129 serve_6_26
   + 43 serve_6_27 + 223 serve_6_28 + 35 serve_6_29 + 45 serve_6_30 + 139 serve_6_31 + 13 serve_6_32
   + 21 serve_6_33 + 86 serve_6_34 + 105 serve_6_35 + 16 serve_6_36 + 122 serve_6_37 + 232 serve_6_38
   + 114 serve_6_39 + 99 serve_6_40 + 128 serve_6_41 + 35 serve_6_42 + 67 serve_6_43 + 63 serve_6_44
   + 123 serve_6_45 + 156 serve_6_46 + 177 serve_6_47 + 119 serve_6_48 + 118 serve_6_49
   + 89 serve_6_50 + 200 serve_6_51 + 91 serve_6_52 + 33 serve_6_53 + 99 serve_6_54 + 136 serve_6_55
   + 187 serve_6_56 + 213 serve_6_57 + 76 serve_6_58 + 157 serve_6_59 + 48 serve_6_60 + 53 serve_7_1
   + 183 serve_7_2 + 76 serve_7_3 + 166 serve_7_4 + 43 serve_7_5 + 168 serve_7_6 + 173 serve_7_7
   + 20 serve_7_8 + 175 serve_7_9 + 128 serve_7_10 + 86 serve_7_11 + 146 serve_7_12 + 82 serve_7_13
   + 157 serve_7_14 + 32 serve_7_15 + 108 serve_7_16 + 167 serve_7_17 + 78 serve_7_18
   + 160 serve_7_19 + 23 serve_7_20 + 176 serve_7_21 + 60 serve_7_22 + 39 serve_7_23 + 128 serve_7_24
   + 137 serve_7_25 + 27 serve_7_26 + 106 serve_7_27 + 174 serve_7_28 + 126 serve_7_29
   + 120 serve_7_30 + 65 serve_7_31 + 137 serve_7_32 + 134 serve_7_33 + 79 serve_7_34 + 49 serve_7_35
   + 145 serve_7_36 + 76 serve_7_37 + 172 serve_7_38 + 153 serve_7_39 + 129 serve_7_40
   + 111 serve_7_41 + 120 serve_7_42 + 78 serve_7_43 + 171 serve_7_44 + 166 serve_7_45
   + 26 serve_7_46 + 161 serve_7_47 + 139 serve_7_48 + 129 serve_7_49 + 68 serve_7_50 + 57 serve_7_51
   + 157 serve_7_52 + 132 serve_7_53 + 86 serve_7_54 + 202 serve_7_55 + 49 serve_7_56
   + 153 serve_7_57 + 98 serve_7_58 + 97 serve_7_59 + 144 serve_7_60 + 95 serve_8_1 + 161 serve_8_2
   + 87 serve_8_3 + 156 serve_8_4 + 83 serve_8_5 + 135 serve_8_6 + 169 serve_8_7 + 63 serve_8_8
   + 161 serve_8_9 + 101 serve_8_10 + 102 serve_8_11 + 103 serve_8_12 + 61 serve_8_13
   + 133 serve_8_14 + 72 serve_8_15 + 65 serve_8_16 + 183 serve_8_17 + 63 serve_8_18 + 144 serve_8_19
   + 48 serve_8_20 + 145 serve_8_21 + 69 serve_8_22 + 80 serve_8_23 + 139 serve_8_24 + 98 serve_8_25
   + 40 serve_8_26 + 64 serve_8_27 + 187 serve_8_28 + 89 serve_8_29 + 85 serve_8_30 + 75 serve_8_31
   + 95 serve_8_32 + 91 serve_8_33 + 56 serve_8_34 + 13 serve_8_35 + 103 serve_8_36 + 74 serve_8_37
   + 190 serve_8_38 + 135 serve_8_39 + 110 serve_8_40 + 105 serve_8_41 + 77 serve_8_42
   + 38 serve_8_43 + 137 serve_8_44 + 149 serve_8_45 + 54 serve_8_46 + 162 serve_8_47
   + 126 serve_8_48 + 117 serve_8_49 + 28 serve_8_50 + 97 serve_8_51 + 132 serve_8_52 + 95 serve_8_53
   + 70 serve_8_54 + 181 serve_8_55 + 91 serve_8_56 + 169 serve_8_57 + 57 serve_8_58 + 107 serve_8_59
   + 101 serve_8_60 + 222 serve_9_1 + 47 serve_9_2 + 118 serve_9_3 + 20 serve_9_4 + 219 serve_9_5
   + 102 serve_9_6 + 32 serve_9_7 + 190 serve_9_8 + 17 serve_9_9 + 90 serve_9_10 + 121 serve_9_11
   + 182 serve_9_12 + 113 serve_9_13 + 65 serve_9_14 + 211 serve_9_15 + 175 serve_9_16
   + 113 serve_9_17 + 112 serve_9_18 + 33 serve_9_19 + 164 serve_9_20 + 90 serve_9_21
   + 129 serve_9_22 + 216 serve_9_23 + 95 serve_9_24 + 136 serve_9_25 + 159 serve_9_26
   + 165 serve_9_27 + 106 serve_9_28 + 125 serve_9_29 + 118 serve_9_30 + 125 serve_9_31
   + 161 serve_9_32 + 168 serve_9_33 + 119 serve_9_34 + 185 serve_9_35 + 170 serve_9_36
   + 110 serve_9_37 + 121 serve_9_38 + 43 serve_9_39 + 66 serve_9_40 + 76 serve_9_41 + 172 serve_9_42
   + 152 serve_9_43 + 104 serve_9_44 + 33 serve_9_45 + 210 serve_9_46 + 55 serve_9_47 + 49 serve_9_48
   + 58 serve_9_49 + 185 serve_9_50 + 230 serve_9_51 + 65 serve_9_52 + 125 serve_9_53
   + 104 serve_9_54 + 45 serve_9_55 + 192 serve_9_56 + 112 serve_9_57 + 198 serve_9_58
   + 105 serve_9_59 + 199 serve_9_60 + 87 serve_10_1 + 152 serve_10_2 + 66 serve_10_3
   + 141 serve_10_4 + 78 serve_10_5 + 133 serve_10_6 + 152 serve_10_7 + 52 serve_10_8
   + 148 serve_10_9 + 95 serve_10_10 + 81 serve_10_11 + 117 serve_10_12 + 50 serve_10_13
   + 125 serve_10_14 + 67 serve_10_15 + 80 serve_10_16 + 162 serve_10_17 + 49 serve_10_18
   + 132 serve_10_19 + 29 serve_10_20 + 142 serve_10_21 + 48 serve_10_22 + 74 serve_10_23
   + 118 serve_10_24 + 103 serve_10_25 + 20 serve_10_26 + 76 serve_10_27 + 166 serve_10_28
   + 92 serve_10_29 + 86 serve_10_30 + 54 serve_10_31 + 105 serve_10_32 + 103 serve_10_33
   + 46 serve_10_34 + 34 serve_10_35 + 114 serve_10_36 + 55 serve_10_37 + 168 serve_10_38
   + 124 serve_10_39 + 99 serve_10_40 + 88 serve_10_41 + 91 serve_10_42 + 46 serve_10_43
   + 137 serve_10_44 + 138 serve_10_45 + 55 serve_10_46 + 144 serve_10_47 + 112 serve_10_48
   + 102 serve_10_49 + 49 serve_10_50 + 91 serve_10_51 + 125 serve_10_52 + 97 serve_10_53
   + 56 serve_10_54 + 171 serve_10_55 + 76 serve_10_56 + 148 serve_10_57 + 77 serve_10_58
   + 87 serve_10_59 + 117 serve_10_60 + 146 serve_11_1 + 136 serve_11_2 + 112 serve_11_3
   + 147 serve_11_4 + 134 serve_11_5 + 95 serve_11_6 + 166 serve_11_7 + 112 serve_11_8
   + 146 serve_11_9 + 74 serve_11_10 + 128 serve_11_11 + 54 serve_11_12 + 60 serve_11_13
   + 106 serve_11_14 + 123 serve_11_15 + 20 serve_11_16 + 201 serve_11_17 + 69 serve_11_18
   + 129 serve_11_19 + 92 serve_11_20 + 108 serve_11_21 + 97 serve_11_22 + 131 serve_11_23
   + 156 serve_11_24 + 51 serve_11_25 + 82 serve_11_26 + 14 serve_11_27 + 203 serve_11_28
   + 48 serve_11_29 + 49 serve_11_30 + 101 serve_11_31 + 44 serve_11_32 + 41 serve_11_33
   + 55 serve_11_34 + 53 serve_11_35 + 52 serve_11_36 + 90 serve_11_37 + 209 serve_11_38
   + 119 serve_11_39 + 96 serve_11_40 + 109 serve_11_41 + 29 serve_11_42 + 19 serve_11_43
   + 97 serve_11_44 + 131 serve_11_45 + 104 serve_11_46 + 166 serve_11_47 + 116 serve_11_48
   + 110 serve_11_49 + 38 serve_11_50 + 148 serve_11_51 + 106 serve_11_52 + 52 serve_11_53
   + 72 serve_11_54 + 156 serve_11_55 + 138 serve_11_56 + 189 serve_11_57 + 39 serve_11_58
   + 128 serve_11_59 + 57 serve_11_60 + 218 serve_12_1 + 10 serve_12_2 + 122 serve_12_3
   + 49 serve_12_4 + 213 serve_12_5 + 55 serve_12_6 + 73 serve_12_7 + 184 serve_12_8 + 33 serve_12_9
   + 55 serve_12_10 + 130 serve_12_11 + 140 serve_12_12 + 93 serve_12_13 + 23 serve_12_14
   + 203 serve_12_15 + 139 serve_12_16 + 149 serve_12_17 + 97 serve_12_18 + 27 serve_12_19
   + 155 serve_12_20 + 44 serve_12_21 + 126 serve_12_22 + 209 serve_12_23 + 119 serve_12_24
   + 94 serve_12_25 + 148 serve_12_26 + 129 serve_12_27 + 143 serve_12_28 + 85 serve_12_29
   + 81 serve_12_30 + 124 serve_12_31 + 120 serve_12_32 + 127 serve_12_33 + 98 serve_12_34
   + 162 serve_12_35 + 127 serve_12_36 + 105 serve_12_37 + 157 serve_12_38 + 26 serve_12_39
   + 46 serve_12_40 + 78 serve_12_41 + 134 serve_12_42 + 123 serve_12_43 + 58 serve_12_44
   + 20 serve_12_45 + 197 serve_12_46 + 90 serve_12_47 + 45 serve_12_48 + 54 serve_12_49
   + 158 serve_12_50 + 225 serve_12_51 + 23 serve_12_52 + 84 serve_12_53 + 89 serve_12_54
   + 30 serve_12_55 + 193 serve_12_56 + 144 serve_12_57 + 165 serve_12_58 + 116 serve_12_59
   + 158 serve_12_60 + 62 serve_13_1 + 173 serve_13_2 + 68 serve_13_3 + 156 serve_13_4
   + 53 serve_13_5 + 157 serve_13_6 + 164 serve_13_7 + 27 serve_13_8 + 165 serve_13_9
   + 118 serve_13_10 + 80 serve_13_11 + 139 serve_13_12 + 72 serve_13_13 + 147 serve_13_14
   + 42 serve_13_15 + 101 serve_13_16 + 162 serve_13_17 + 68 serve_13_18 + 150 serve_13_19
   + 16 serve_13_20 + 165 serve_13_21 + 51 serve_13_22 + 50 serve_13_23 + 121 serve_13_24
   + 127 serve_13_25 + 17 serve_13_26 + 99 serve_13_27 + 167 serve_13_28 + 117 serve_13_29
   + 110 serve_13_30 + 57 serve_13_31 + 129 serve_13_32 + 126 serve_13_33 + 68 serve_13_34
   + 45 serve_13_35 + 137 serve_13_36 + 67 serve_13_37 + 167 serve_13_38 + 143 serve_13_39
   + 119 serve_13_40 + 101 serve_13_41 + 113 serve_13_42 + 70 serve_13_43 + 161 serve_13_44
   + 156 serve_13_45 + 36 serve_13_46 + 152 serve_13_47 + 129 serve_13_48 + 119 serve_13_49
   + 64 serve_13_50 + 67 serve_13_51 + 146 serve_13_52 + 122 serve_13_53 + 75 serve_13_54
   + 191 serve_13_55 + 54 serve_13_56 + 147 serve_13_57 + 93 serve_13_58 + 90 serve_13_59
   + 138 serve_13_60 + 84 serve_14_1 + 152 serve_14_2 + 60 serve_14_3 + 138 serve_14_4
   + 75 serve_14_5 + 135 serve_14_6 + 149 serve_14_7 + 49 serve_14_8 + 146 serve_14_9
   + 96 serve_14_10 + 75 serve_14_11 + 122 serve_14_12 + 50 serve_14_13 + 125 serve_14_14
   + 65 serve_14_15 + 86 serve_14_16 + 156 serve_14_17 + 47 serve_14_18 + 130 serve_14_19
   + 24 serve_14_20 + 143 serve_14_21 + 42 serve_14_22 + 72 serve_14_23 + 113 serve_14_24
   + 107 serve_14_25 + 14 serve_14_26 + 82 serve_14_27 + 161 serve_14_28 + 95 serve_14_29
   + 88 serve_14_30 + 48 serve_14_31 + 110 serve_14_32 + 108 serve_14_33 + 46 serve_14_34
   + 40 serve_14_35 + 119 serve_14_36 + 51 serve_14_37 + 162 serve_14_38 + 123 serve_14_39
   + 98 serve_14_40 + 85 serve_14_41 + 96 serve_14_42 + 51 serve_14_43 + 139 serve_14_44
   + 136 serve_14_45 + 55 serve_14_46 + 139 serve_14_47 + 110 serve_14_48 + 100 serve_14_49
   + 55 serve_14_50 + 89 serve_14_51 + 125 serve_14_52 + 100 serve_14_53 + 55 serve_14_54
   + 170 serve_14_55 + 71 serve_14_56 + 142 serve_14_57 + 84 serve_14_58 + 81 serve_14_59
   + 123 serve_14_60 + 181 serve_15_1 + 142 serve_15_2 + 96 serve_15_3 + 92 serve_15_4
   + 185 serve_15_5 + 183 serve_15_6 + 71 serve_15_7 + 162 serve_15_8 + 110 serve_15_9
   + 150 serve_15_10 + 83 serve_15_11 + 238 serve_15_12 + 137 serve_15_13 + 145 serve_15_14
   + 182 serve_15_15 + 215 serve_15_16 + 12 serve_15_17 + 129 serve_15_18 + 113 serve_15_19
   + 147 serve_15_20 + 177 serve_15_21 + 114 serve_15_22 + 183 serve_15_23 + 43 serve_15_24
   + 197 serve_15_25 + 148 serve_15_26 + 206 serve_15_27 + 7 serve_15_28 + 182 serve_15_29
   + 173 serve_15_30 + 108 serve_15_31 + 218 serve_15_32 + 222 serve_15_33 + 143 serve_15_34
   + 193 serve_15_35 + 228 serve_15_36 + 110 serve_15_37 + 20 serve_15_38 + 118 serve_15_39
   + 121 serve_15_40 + 90 serve_15_41 + 219 serve_15_42 + 181 serve_15_43 + 186 serve_15_44
   + 119 serve_15_45 + 192 serve_15_46 + 49 serve_15_47 + 104 serve_15_48 + 101 serve_15_49
   + 204 serve_15_50 + 191 serve_15_51 + 144 serve_15_52 + 185 serve_15_53 + 125 serve_15_54
   + 146 serve_15_55 + 149 serve_15_56 + 20 serve_15_57 + 228 serve_15_58 + 75 serve_15_59
   + 249 serve_15_60 + 184 serve_16_1 + 108 serve_16_2 + 86 serve_16_3 + 57 serve_16_4
   + 185 serve_16_5 + 150 serve_16_6 + 38 serve_16_7 + 160 serve_16_8 + 76 serve_16_9
   + 120 serve_16_10 + 79 serve_16_11 + 211 serve_16_12 + 115 serve_16_13 + 112 serve_16_14
   + 180 serve_16_15 + 192 serve_16_16 + 46 serve_16_17 + 108 serve_16_18 + 79 serve_16_19
   + 139 serve_16_20 + 143 serve_16_21 + 103 serve_16_22 + 183 serve_16_23 + 39 serve_16_24
   + 168 serve_16_25 + 138 serve_16_26 + 182 serve_16_27 + 40 serve_16_28 + 154 serve_16_29
   + 145 serve_16_30 + 97 serve_16_31 + 191 serve_16_32 + 195 serve_16_33 + 121 serve_16_34
   + 178 serve_16_35 + 200 serve_16_36 + 93 serve_16_37 + 54 serve_16_38 + 85 serve_16_39
   + 91 serve_16_40 + 65 serve_16_41 + 194 serve_16_42 + 159 serve_16_43 + 154 serve_16_44
   + 85 serve_16_45 + 186 serve_16_46 + 15 serve_16_47 + 71 serve_16_48 + 71 serve_16_49
   + 186 serve_16_50 + 193 serve_16_51 + 111 serve_16_52 + 156 serve_16_53 + 103 serve_16_54
   + 112 serve_16_55 + 152 serve_16_56 + 45 serve_16_57 + 208 serve_16_58 + 65 serve_16_59
   + 224 serve_16_60 + 234 serve_17_1 + 31 serve_17_2 + 132 serve_17_3 + 37 serve_17_4
   + 230 serve_17_5 + 89 serve_17_6 + 53 serve_17_7 + 201 serve_17_8 + 20 serve_17_9 + 86 serve_17_10
   + 136 serve_17_11 + 175 serve_17_12 + 117 serve_17_13 + 57 serve_17_14 + 222 serve_17_15
   + 172 serve_17_16 + 134 serve_17_17 + 118 serve_17_18 + 35 serve_17_19 + 174 serve_17_20
   + 76 serve_17_21 + 140 serve_17_22 + 227 serve_17_23 + 114 serve_17_24 + 128 serve_17_25
   + 168 serve_17_26 + 162 serve_17_27 + 127 serve_17_28 + 119 serve_17_29 + 114 serve_17_30
   + 137 serve_17_31 + 154 serve_17_32 + 161 serve_17_33 + 123 serve_17_34 + 188 serve_17_35
   + 162 serve_17_36 + 120 serve_17_37 + 142 serve_17_38 + 43 serve_17_39 + 68 serve_17_40
   + 88 serve_17_41 + 167 serve_17_42 + 153 serve_17_43 + 91 serve_17_44 + 30 serve_17_45
   + 218 serve_17_46 + 76 serve_17_47 + 56 serve_17_48 + 66 serve_17_49 + 187 serve_17_50
   + 242 serve_17_51 + 57 serve_17_52 + 118 serve_17_53 + 110 serve_17_54 + 25 serve_17_55
   + 206 serve_17_56 + 133 serve_17_57 + 197 serve_17_58 + 121 serve_17_59 + 192 serve_17_60
   + 128 serve_18_1 + 104 serve_18_2 + 28 serve_18_3 + 76 serve_18_4 + 125 serve_18_5
   + 113 serve_18_6 + 83 serve_18_7 + 96 serve_18_8 + 88 serve_18_9 + 71 serve_18_10 + 39 serve_18_11
   + 146 serve_18_12 + 43 serve_18_13 + 86 serve_18_14 + 117 serve_18_15 + 121 serve_18_16
   + 101 serve_18_17 + 34 serve_18_18 + 75 serve_18_19 + 70 serve_18_20 + 114 serve_18_21
   + 35 serve_18_22 + 121 serve_18_23 + 55 serve_18_24 + 110 serve_18_25 + 66 serve_18_26
   + 112 serve_18_27 + 103 serve_18_28 + 95 serve_18_29 + 85 serve_18_30 + 31 serve_18_31
   + 127 serve_18_32 + 130 serve_18_33 + 48 serve_18_34 + 102 serve_18_35 + 138 serve_18_36
   + 17 serve_18_37 + 108 serve_18_38 + 71 serve_18_39 + 53 serve_18_40 + 21 serve_18_41
   + 125 serve_18_42 + 85 serve_18_43 + 117 serve_18_44 + 82 serve_18_45 + 117 serve_18_46
   + 73 serve_18_47 + 53 serve_18_48 + 43 serve_18_49 + 110 serve_18_50 + 136 serve_18_51
   + 85 serve_18_52 + 99 serve_18_53 + 31 serve_18_54 + 119 serve_18_55 + 100 serve_18_56
   + 89 serve_18_57 + 133 serve_18_58 + 30 serve_18_59 + 156 serve_18_60 + 91 serve_19_1
   + 142 serve_19_2 + 52 serve_19_3 + 128 serve_19_4 + 83 serve_19_5 + 128 serve_19_6
   + 139 serve_19_7 + 55 serve_19_8 + 136 serve_19_9 + 88 serve_19_10 + 67 serve_19_11
   + 122 serve_19_12 + 41 serve_19_13 + 116 serve_19_14 + 73 serve_19_15 + 87 serve_19_16
   + 148 serve_19_17 + 37 serve_19_18 + 120 serve_19_19 + 28 serve_19_20 + 136 serve_19_21
   + 34 serve_19_22 + 79 serve_19_23 + 104 serve_19_24 + 102 serve_19_25 + 18 serve_19_26
   + 82 serve_19_27 + 152 serve_19_28 + 90 serve_19_29 + 83 serve_19_30 + 40 serve_19_31
   + 108 serve_19_32 + 107 serve_19_33 + 38 serve_19_34 + 48 serve_19_35 + 118 serve_19_36
   + 41 serve_19_37 + 155 serve_19_38 + 113 serve_19_39 + 89 serve_19_40 + 74 serve_19_41
   + 96 serve_19_42 + 50 serve_19_43 + 132 serve_19_44 + 126 serve_19_45 + 65 serve_19_46
   + 129 serve_19_47 + 100 serve_19_48 + 90 serve_19_49 + 61 serve_19_50 + 96 serve_19_51
   + 116 serve_19_52 + 95 serve_19_53 + 45 serve_19_54 + 161 serve_19_55 + 74 serve_19_56
   + 134 serve_19_57 + 88 serve_19_58 + 73 serve_19_59 + 124 serve_19_60 + 230 serve_20_1
   + 57 serve_20_2 + 149 serve_20_3 + 101 serve_20_4 + 222 serve_20_5 + 14 serve_20_6
   + 126 serve_20_7 + 194 serve_20_8 + 87 serve_20_9 + 55 serve_20_10 + 161 serve_20_11
   + 100 serve_20_12 + 102 serve_20_13 + 44 serve_20_14 + 211 serve_20_15 + 112 serve_20_16
   + 197 serve_20_17 + 109 serve_20_18 + 77 serve_20_19 + 167 serve_20_20 + 13 serve_20_21
   + 146 serve_20_22 + 218 serve_20_23 + 162 serve_20_24 + 60 serve_20_25 + 158 serve_20_26
   + 104 serve_20_27 + 193 serve_20_28 + 61 serve_20_29 + 63 serve_20_30 + 147 serve_20_31
   + 83 serve_20_32 + 91 serve_20_33 + 104 serve_20_34 + 154 serve_20_35 + 87 serve_20_36
   + 126 serve_20_37 + 206 serve_20_38 + 71 serve_20_39 + 73 serve_20_40 + 112 serve_20_41
   + 103 serve_20_42 + 112 serve_20_43 + 11 serve_20_44 + 73 serve_20_45 + 199 serve_20_46
   + 141 serve_20_47 + 86 serve_20_48 + 92 serve_20_49 + 144 serve_20_50 + 236 serve_20_51
   + 45 serve_20_52 + 57 serve_20_53 + 104 serve_20_54 + 70 serve_20_55 + 211 serve_20_56
   + 191 serve_20_57 + 141 serve_20_58 + 150 serve_20_59 + 119 serve_20_60 + 900 unserved_1
   + 900 unserved_2 + 900 unserved_3 + 900 unserved_4 + 900 unserved_5 + 900 unserved_6
   + 900 unserved_7 + 900 unserved_8 + 900 unserved_9 + 900 unserved_10 + 900 unserved_11
   + 900 unserved_12 + 900 unserved_13 + 900 unserved_14 + 900 unserved_15 + 900 unserved_16
   + 900 unserved_17 + 900 unserved_18 + 900 unserved_19 + 900 unserved_20 + 900 unserved_21
   + 900 unserved_22 + 900 unserved_23 + 900 unserved_24 + 900 unserved_25 + 900 unserved_26
   + 900 unserved_27 + 900 unserved_28 + 900 unserved_29 + 900 unserved_30 + 900 unserved_31
   + 900 unserved_32 + 900 unserved_33 + 900 unserved_34 + 900 unserved_35 + 900 unserved_36
   + 900 unserved_37 + 900 unserved_38 + 900 unserved_39 + 900 unserved_40 + 900 unserved_41
   + 900 unserved_42 + 900 unserved_43 + 900 unserved_44 + 900 unserved_45 + 900 unserved_46
   + 900 unserved_47 + 900 unserved_48 + 900 unserved_49 + 900 unserved_50 + 900 unserved_51
   + 900 unserved_52 + 900 unserved_53 + 900 unserved_54 + 900 unserved_55 + 900 unserved_56
   + 900 unserved_57 + 900 unserved_58 + 900 unserved_59 + 900 unserved_60
Subject To
 \ Each customer is served, or a penalty is paid.
 demand_1: serve_1_1 + serve_2_1 + serve_3_1 + serve_4_1 + serve_5_1 + serve_6_1 + serve_7_1
   + serve_8_1 + serve_9_1 + serve_10_1 + serve_11_1 + serve_12_1 + serve_13_1 + serve_14_1
   + serve_15_1 + serve_16_1 + serve_17_1 + serve_18_1 + serve_19_1 + serve_20_1 + unserved_1 >= 1
 demand_2: serve_1_2 + serve_2_2 + serve_3_2 + serve_4_2 + serve_5_2 + serve_6_2 + serve_7_2
   + serve_8_2 + serve_9_2 + serve_10_2 + serve_11_2 + serve_12_2 + serve_13_2 + serve_14_2
   + serve_15_2 + serve_16_2 + serve_17_2 + serve_18_2 + serve_19_2 + serve_20_2 + unserved_2 >= 1
 demand_3: serve_1_3 + serve_2_3 + serve_3_3 + serve_4_3 + serve_5_3 + serve_6_3 + serve_7_3
   + serve_8_3 + serve_9_3 + serve_10_3 + serve_11_3 + serve_12_3 + serve_13_3 + serve_14_3
   + serve_15_3 + serve_16_3 + serve_17_3 + serve_18_3 + serve_19_3 + serve_20_3 + unserved_3 >= 1
 demand_4: serve_1_4 + serve_2_4 + serve_3_4 + serve_4_4 + serve_5_4 + serve_6_4 + serve_7_4
   + serve_8_4 + serve_9_4 + serve_10_4 + serve_11_4 + serve_12_4 + serve_13_4 + serve_14_4
   + serve_15_4 + serve_16_4 + serve_17_4 + serve_18_4 + serve_19_4 + serve_20_4 + unserved_4 >= 1
 demand_5: serve_1_5 + serve_2_5 + serve_3_5 + serve_4_5 + serve_5_5 + serve_6_5 + serve_7_5
   + serve_8_5 + serve_9_5 + serve_10_5 + serve_11_5 + serve_12_5 + serve_13_5 + serve_14_5
   + serve_15_5 + serve_16_5 + serve_17_5 + serve_18_5 + serve_19_5 + serve_20_5 + unserved_5 >= 1
 demand_6: serve_1_6 + serve_2_6 + serve_3_6 + serve_4_6 + serve_5_6 + serve_6_6 + serve_7_6
   + serve_8_6 + serve_9_6 + serve_10_6 + serve_11_6 + serve_12_6 + serve_13_6 + serve_14_6
   + serve_15_6 + serve_16_6 + serve_17_6 + serve_18_6 + serve_19_6 + serve_20_6 + unserved_6 >= 1
 demand_7: serve_1_7 + serve_2_7 + serve_3_7 + serve_4_7 + serve_5_7 + serve_6_7 + serve_7_7
   + serve_8_7 + serve_9_7 + serve_10_7 + serve_11_7 + serve_12_7 + serve_13_7 + serve_14_7
   + serve_15_7 + serve_16_7 + serve_17_7 + serve_18_7 + serve_19_7 + serve_20_7 + unserved_7 >= 1
 demand_8: serve_1_8 + serve_2_8 + serve_3_8 + serve_4_8 + serve_5_8 + serve_6_8 + serve_7_8
   + serve_8_8 + serve_9_8 + serve_10_8 + serve_11_8 + serve_12_8 + serve_13_8 + serve_14_8
   + serve_15_8 + serve_16_8 + serve_17_8 + serve_18_8 + serve_19_8 + serve_20_8 + unserved_8 >= 1
 demand_9: serve_1_9 + serve_2_9 + serve_3_9 + serve_4_9 + serve_5_9 + serve_6_9 + serve_7_9
   + serve_8_9 + serve_9_9 + serve_10_9 + serve_11_9 + serve_12_9 + serve_13_9 + serve_14_9
   + serve_15_9 + serve_16_9 + serve_17_9 + serve_18_9 + serve_19_9 + serve_20_9 + unserved_9 >= 1
 demand_10: serve_1_10 + serve_2_10 + serve_3_10 + serve_4_10 + serve_5_10 + serve_6_10 + serve_7_10
   + serve_8_10 + serve_9_10 + serve_10_10 + serve_11_10 + serve_12_10 + serve_13_10 + serve_14_10
   + serve_15_10 + serve_16_10 + serve_17_10 + serve_18_10 + serve_19_10 + serve_20_10 + unserved_10 >= 1
 demand_11: serve_1_11 + serve_2_11 + serve_3_11 + serve_4_11 + serve_5_11 + serve_6_11 + serve_7_11
   + serve_8_11 + serve_9_11 + serve_10_11 + serve_11_11 + serve_12_11 + serve_13_11 + serve_14_11
   + serve_15_11 + serve_16_11 + serve_17_11 + serve_18_11 + serve_19_11 + serve_20_11 + unserved_11 >= 1
 demand_12: serve_1_12 + serve_2_12 + serve_3_12 + serve_4_12 + serve_5_12 + serve_6_12 + serve_7_12
   + serve_8_12 + serve_9_12 + serve_10_12 + serve_11_12 + serve_12_12 + serve_13_12 + serve_14_12
   + serve_15_12 + serve_16_12 + serve_17_12 + serve_18_12 + serve_19_12 + serve_20_12 + unserved_12 >= 1
 demand_13: serve_1_13 + serve_2_13 + serve_3_13 + serve_4_13 + serve_5_13 + serve_6_13 + serve_7_13
   + serve_8_13 + serve_9_13 + serve_10_13 + serve_11_13 + serve_12_13 + serve_13_13 + serve_14_13
   + serve_15_13 + serve_16_13 + serve_17_13 + serve_18_13 + serve_19_13 + serve_20_13 + unserved_13 >= 1
 demand_14: serve_1_14 + serve_2_14 + serve_3_14 + serve_4_14 + serve_5_14 + serve_6_14 + serve_7_14
   + serve_8_14 + serve_9_14 + serve_10_14 + serve_11_14 + serve_12_14 + serve_13_14 + serve_14_14
   + serve_15_14 + serve_16_14 + serve_17_14 + serve_18_14 + serve_19_14 + serve_20_14 + unserved_14 >= 1
 demand_15: serve_1_15 + serve_2_15 + serve_3_15 + serve_4_15 + serve_5_15 + serve_6_15 + serve_7_15
   + serve_8_15 + serve_9_15 + serve_10_15 + serve_11_15 + serve_12_15 + serve_13_15 + serve_14_15
   + serve_15_15 + serve_16_15 + serve_17_15 + serve_18_15 + serve_19_15 + serve_20_15 + unserved_15 >= 1
 demand_16: serve_1_16 + serve_2_16 + serve_3_16 + serve_4_16 + serve_5_16 + serve_6_16 + serve_7_16
   + serve_8_16 + serve_9_16 + serve_10_16 + serve_11_16 + serve_12_16 + serve_13_16 + serve_14_16
   + serve_15_16 + serve_16_16 + serve_17_16 + serve_18_16 + serve_19_16 + serve_20_16 + unserved_16 >= 1
 demand_17: serve_1_17 + serve_2_17 + serve_3_17 + serve_4_17 + serve_5_17 + serve_6_17 + serve_7_17
   + serve_8_17 + serve_9_17 + serve_10_17 + serve_11_17 + serve_12_17 + serve_13_17 + serve_14_17
   + serve_15_17 + serve_16_17 + serve_17_17 + serve_18_17 + serve_19_17 + serve_20_17 + unserved_17 >= 1
 demand_18: serve_1_18 + serve_2_18 + serve_3_18 + serve_4_18 + serve_5_18 + serve_6_18 + serve_7_18
   + serve_8_18 + serve_9_18 + serve_10_18 + serve_11_18 + serve_12_18 + serve_13_18 + serve_14_18
   + serve_15_18 + serve_16_18 + serve_17_18 + serve_18_18 + serve_19_18 + serve_20_18 + unserved_18 >= 1
 demand_19: serve_1_19 + serve_2_19 + serve_3_19 + serve_4_19 + serve_5_19 + serve_6_19 + serve_7_19
   + serve_8_19 + serve_9_19 + serve_10_19 + serve_11_19 + serve_12_19 + serve_13_19 + serve_14_19
   + serve_15_19 + serve_16_19 + serve_17_19 + serve_18_19 + serve_19_19 + serve_20_19 + unserved_19 >= 1
 demand_20: serve_1_20 + serve_2_20 + serve_3_20 + serve_4_20 + serve_5_20 + serve_6_20 + serve_7_20
   + serve_8_20 + serve_9_20 + serve_10_20 + serve_11_20 + serve_12_20 + serve_13_20 + serve_14_20
   + serve_15_20 + serve_16_20 + serve_17_20 + serve_18_20 + serve_19_20 + serve_20_20 + unserved_20 >= 1
 demand_21: serve_1_21 + serve_2_21 + serve_3_21 + serve_4_21 + serve_5_21 + serve_6_21 + serve_7_21
   + serve_8_21 + serve_9_21 + serve_10_21 + serve_11_21 + serve_12_21 + serve_13_21 + serve_14_21
   + serve_15_21 + serve_16_21 + serve_17_21 + serve_18_21 + serve_19_21 + serve_20_21 + unserved_21 >= 1
 demand_22: serve_1_22 + serve_2_22 + serve_3_22 + serve_4_22 + serve_5_22 + serve_6_22 + serve_7_22
   + serve_8_22 + serve_9_22 + serve_10_22 + serve_11_22 + serve_12_22 + serve_13_22 + serve_14_22
   + serve_15_22 + serve_16_22 + serve_17_22 + serve_18_22 + serve_19_22 + serve_20_22 + unserved_22 >= 1
 demand_23: serve_1_23 + serve_2_23 + serve_3_23 + serve_4_23 + serve_5_23 + serve_6_23 + serve_7_23
   + serve_8_23 + serve_9_23 + serve_10_23 + serve_11_23 + serve_12_23 + serve_13_23 + serve_14_23
   + serve_15_23 + serve_16_23 + serve_17_23 + serve_18_23 + serve_19_23 + serve_20_23 + unserved_23 >= 1
 demand_24: serve_1_24 + serve_2_24 + serve_3_24 + serve_4_24 + serve_5_24 + serve_6_24 + serve_7_24
   + serve_8_24 + serve_9_24 + serve_10_24 + serve_11_24 + serve_12_24 + serve_13_24 + serve_14_24
   + serve_15_24 + serve_16_24 + serve_17_24 + serve_18_24 + serve_19_24 + serve_20_24 + unserved_24 >= 1
 demand_25: serve_1_25 + serve_2_25 + serve_3_25 + serve_4_25 + serve_5_25 + serve_6_25 + serve_7_25
   + serve_8_25 + serve_9_25 + serve_10_25 + serve_11_25 + serve_12_25 + serve_13_25 + serve_14_25
   + serve_15_25 + serve_16_25 + serve_17_25 + serve_18_25 + serve_19_25 + serve_20_25 + unserved_25 >= 1
 demand_26: serve_1_26 + serve_2_26 + serve_3_26 + serve_4_26 + serve_5_26 + serve_6_26 + serve_7_26
   + serve_8_26 + serve_9_26 + serve_10_26 + serve_11_26 + serve_12_26 + serve_13_26 + serve_14_26
   + serve_15_26 + serve_16_26 + serve_17_26 + serve_18_26 + serve_19_26 + serve_20_26 + unserved_26 >= 1
 demand_27: serve_1_27 + serve_2_27 + serve_3_27 + serve_4_27 + serve_5_27 + serve_6_27 + serve_7_27
   + serve_8_27 + serve_9_27 + serve_10_27 + serve_11_27 + serve_12_27 + serve_13_27 + serve_14_27
   + serve_15_27 + serve_16_27 + serve_17_27 + serve_18_27 + serve_19_27 + serve_20_27 + unserved_27 >= 1
 demand_28: serve_1_28 + serve_2_28 + serve_3_28 + serve_4_28 + serve_5_28 + serve_6_28 + serve_7_28
   + serve_8_28 + serve_9_28 + serve_10_28 + serve_11_28 + serve_12_28 + serve_13_28 + serve_14_28
   + serve_15_28 + serve_16_28 + serve_17_28 + serve_18_28 + serve_19_28 + serve_20_28 + unserved_28 >= 1
 demand_29: serve_1_29 + serve_2_29 + serve_3_29 + serve_4_29 + serve_5_29 + serve_6_29 + serve_7_29
   + serve_8_29 + serve_9_29 + serve_10_29 + serve_11_29 + serve_12_29 + serve_13_29 + serve_14_29
   + serve_15_29 + serve_16_29 + serve_17_29 + serve_18_29 + serve_19_29 + serve_20_29 + unserved_29 >= 1
 demand_30: serve_1_30 + serve_2_30 + serve_3_30 + serve_4_30 + serve_5_30 + serve_6_30 + serve_7_30
   + serve_8_30 + serve_9_30 + serve_10_30 + serve_11_30 + serve_12_30 + serve_13_30 + serve_14_30
   + serve_15_30 + serve_16_30 + serve_17_30 + serve_18_30 + serve_19_30 + serve_20_30 + unserved_30 >= 1
 demand_31: serve_1_31 + serve_2_31 + serve_3_31 + serve_4_31 + serve_5_31 + serve_6_31 + serve_7_31
   + serve_8_31 + serve_9_31 + serve_10_31 + serve_11_31 + serve_12_31 + serve_13_31 + serve_14_31
   + serve_15_31 + serve_16_31 + serve_17_31 + serve_18_31 + serve_19_31 + serve_20_31 + unserved_31 >= 1
 demand_32: serve_1_32 + serve_2_32 + serve_3_32 + serve_4_32 + serve_5_32 + serve_6_32 + serve_7_32
   + serve_8_32 + serve_9_32 + serve_10_32 + serve_11_32 + serve_12_32 + serve_13_32 + serve_14_32
   + serve_15_32 + serve_16_32 + serve_17_32 + serve_18_32 + serve_19_32 + serve_20_32 + unserved_32 >= 1
 demand_33: serve_1_33 + serve_2_33 + serve_3_33 + serve_4_33 + serve_5_33 + serve_6_33 + serve_7_33
   + serve_8_33 + serve_9_33 + serve_10_33 + serve_11_33 + serve_12_33 + serve_13_33 + serve_14_33
   + serve_15_33 + serve_16_33 + serve_17_33 + serve_18_33 + serve_19_33 + serve_20_33 + unserved_33 >= 1
 demand_34: serve_1_34 + serve_2_34 + serve_3_34 + serve_4_34 + serve_5_34 + serve_6_34 + serve_7_34
   + serve_8_34 + serve_9_34 + serve_10_34 + serve_11_34 + serve_12_34 + serve_13_34 + serve_14_34
   + serve_15_34 + serve_16_34 + serve_17_34 + serve_18_34 + serve_19_34 + serve_20_34 + unserved_34 >= 1
 demand_35: serve_1_35 + serve_2_35 + serve_3_35 + serve_4_35 + serve_5_35 + serve_6_35 + serve_7_35
   + serve_8_35 + serve_9_35 + serve_10_35 + serve_11_35 + serve_12_35 + serve_13_35 + serve_14_35
   + serve_15_35 + serve_16_35 + serve_17_35 + serve_18_35 + serve_19_35 + serve_20_35 + unserved_35 >= 1
 demand_36: serve_1_36 + serve_2_36 + serve_3_36 + serve_4_36 + serve_5_36 + serve_6_36 + serve_7_36
   + serve_8_36 + serve_9_36 + serve_10_36 + serve_11_36 + serve_12_36 + serve_13_36 + serve_14_36
   + serve_15_36 + serve_16_36 + serve_17_36 + serve_18_36 + serve_19_36 + serve_20_36 + unserved_36 >= 1
 demand_37: serve_1_37 + serve_2_37 + serve_3_37 + serve_4_37 + serve_5_37 + serve_6_37 + serve_7_37
   + serve_8_37 + serve_9_37 + serve_10_37 + serve_11_37 + serve_12_37 + serve_13_37 + serve_14_37
   + serve_15_37 + serve_16_37 + serve_17_37 + serve_18_37 + serve_19_37 + serve_20_37 + unserved_37 >= 1
 demand_38: serve_1_38 + serve_2_38 + serve_3_38 + serve_4_38 + serve_5_38 + serve_6_38 + serve_7_38
   + serve_8_38 + serve_9_38 + serve_10_38 + serve_11_38 + serve_12_38 + serve_13_38 + serve_14_38
   + serve_15_38 + serve_16_38 + serve_17_38 + serve_18_38 + serve_19_38 + serve_20_38 + unserved_38 >= 1
 demand_39: serve_1_39 + serve_2_39 + serve_3_39 + serve_4_39 + serve_5_39 + serve_6_39 + serve_7_39
   + serve_8_39 + serve_9_39 + serve_10_39 + serve_11_39 + serve_12_39 + serve_13_39 + serve_14_39
   + serve_15_39 + serve_16_39 + serve_17_39 + serve_18_39 + serve_19_39 + serve_20_39 + unserved_39 >= 1
 demand_40: serve_1_40 + serve_2_40 + serve_3_40 + serve_4_40 + serve_5_40 + serve_6_40 + serve_7_40
   + serve_8_40 + serve_9_40 + serve_10_40 + serve_11_40 + serve_12_40 + serve_13_40 + serve_14_40
   + serve_15_40 + serve_16_40 + serve_17_40 + serve_18_40 + serve_19_40 + serve_20_40 + unserved_40 >= 1
 demand_41: serve_1_41 + serve_2_41 + serve_3_41 + serve_4_41 + serve_5_41 + serve_6_41 + serve_7_41
   + serve_8_41 + serve_9_41 + serve_10_41 + serve_11_41 + serve_12_41 + serve_13_41 + serve_14_41
   + serve_15_41 + serve_16_41 + serve_17_41 + serve_18_41 + serve_19_41 + serve_20_41 + unserved_41 >= 1
 demand_42: serve_1_42 + serve_2_42 + serve_3_42 + serve_4_42 + serve_5_42 + serve_6_42 + serve_7_42
   + serve_8_42 + serve_9_42 + serve_10_42 + serve_11_42 + serve_12_42 + serve_13_42 + serve_14_42
   + serve_15_42 + serve_16_42 + serve_17_42 + serve_18_42 + serve_19_42 + serve_20_42 + unserved_42 >= 1
 demand_43: serve_1_43 + serve_2_43 + serve_3_43 + serve_4_43 + serve_5_43 + serve_6_43 + serve_7_43
   + serve_8_43 + serve_9_43 + serve_10_43 + serve_11_43 + serve_12_43 + serve_13_43 + serve_14_43
   + serve_15_43 + serve_16_43 + serve_17_43 + serve_18_43 + serve_19_43 + serve_20_43 + unserved_43 >= 1
 demand_44: serve_1_44 + serve_2_44 + serve_3_44 + serve_4_44 + serve_5_44 + serve_6_44 + serve_7_44
   + serve_8_44 + serve_9_44 + serve_10_44 + serve_11_44 + serve_12_44 + serve_13_44 + serve_14_44
   + serve_15_44 + serve_16_44 + serve_17_44 + serve_18_44 + serve_19_44 + serve_20_44 + unserved_44 >= 1
 demand_45: serve_1_45 + serve_2_45 + serve_3_45 + serve_4_45 + serve_5_45 + serve_6_45 + serve_7_45
   + serve_8_45 + serve_9_45 + serve_10_45 + serve_11_45 + serve_12_45 + serve_13_45 + serve_14_45
   + serve_15_45 + serve_16_45 + serve_17_45 + serve_18_45 + serve_19_45 + serve_20_45 + unserved_45 >= 1
 demand_46: serve_1_46 + serve_2_46 + serve_3_46 + serve_4_46 + serve_5_46 + serve_6_46 + serve_7_46
   + serve_8_46 + serve_9_46 + serve_10_46 + serve_11_46 + serve_12_46 + serve_13_46 + serve_14_46
   + serve_15_46 + serve_16_46 + serve_17_46 + serve_18_46 + serve_19_46 + serve_20_46 + unserved_46 >= 1
 demand_47: serve_1_47 + serve_2_47 + serve_3_47 + serve_4_47 + serve_5_47 + serve_6_47 + serve_7_47
   + serve_8_47 + serve_9_47 + serve_10_47 + serve_11_47 + serve_12_47 + serve_13_47 + serve_14_47
   + serve_15_47 + serve_16_47 + serve_17_47 + serve_18_47 + serve_19_47 + serve_20_47 + unserved_47 >= 1
 demand_48: serve_1_48 + serve_2_48 + serve_3_48 + serve_4_48 + serve_5_48 + serve_6_48 + serve_7_48
   + serve_8_48 + serve_9_48 + serve_10_48 + serve_11_48 + serve_12_48 + serve_13_48 + serve_14_48
   + serve_15_48 + serve_16_48 + serve_17_48 + serve_18_48 + serve_19_48 + serve_20_48 + unserved_48 >= 1
 demand_49: serve_1_49 + serve_2_49 + serve_3_49 + serve_4_49 + serve_5_49 + serve_6_49 + serve_7_49
   + serve_8_49 + serve_9_49 + serve_10_49 + serve_11_49 + serve_12_49 + serve_13_49 + serve_14_49
   + serve_15_49 + serve_16_49 + serve_17_49 + serve_18_49 + serve_19_49 + serve_20_49 + unserved_49 >= 1
 demand_50: serve_1_50 + serve_2_50 + serve_3_50 + serve_4_50 + serve_5_50 + serve_6_50 + serve_7_50
   + serve_8_50 + serve_9_50 + serve_10_50 + serve_11_50 + serve_12_50 + serve_13_50 + serve_14_50
   + serve_15_50 + serve_16_50 + serve_17_50 + serve_18_50 + serve_19_50 + serve_20_50 + unserved_50 >= 1
 demand_51: serve_1_51 + serve_2_51 + serve_3_51 + serve_4_51 + serve_5_51 + serve_6_51 + serve_7_51
   + serve_8_51 + serve_9_51 + serve_10_51 + serve_11_51 + serve_12_51 + serve_13_51 + serve_14_51
   + serve_15_51 + serve_16_51 + serve_17_51 + serve_18_51 + serve_19_51 + serve_20_51 + unserved_51 >= 1
 demand_52: serve_1_52 + serve_2_52 + serve_3_52 + serve_4_52 + serve_5_52 + serve_6_52 + serve_7_52
   + serve_8_52 + serve_9_52 + serve_10_52 + serve_11_52 + serve_12_52 + serve_13_52 + serve_14_52
   + serve_15_52 + serve_16_52 + serve_17_52 + serve_18_52 + serve_19_52 + serve_20_52 + unserved_52 >= 1
 demand_53: serve_1_53 + serve_2_53 + serve_3_53 + serve_4_53 + serve_5_53 + serve_6_53 + serve_7_53
   + serve_8_53 + serve_9_53 + serve_10_53 + serve_11_53 + serve_12_53 + serve_13_53 + serve_14_53
   + serve_15_53 + serve_16_53 + serve_17_53 + serve_18_53 + serve_19_53 + serve_20_53 + unserved_53 >= 1
 demand_54: serve_1_54 + serve_2_54 + serve_3_54 + serve_4_54 + serve_5_54 + serve_6_54 + serve_7_54
   + serve_8_54 + serve_9_54 + serve_10_54 + serve_11_54 + serve_12_54 + serve_13_54 + serve_14_54
   + serve_15_54 + serve_16_54 + serve_17_54 + serve_18_54 + serve_19_54 + serve_20_54 + unserved_54 >= 1
 demand_55: serve_1_55 + serve_2_55 + serve_3_55 + serve_4_55 + serve_5_55 + serve_6_55 + serve_7_55
   + serve_8_55 + serve_9_55 + serve_10_55 + serve_11_55 + serve_12_55 + serve_13_55 + serve_14_55
   + serve_15_55 + serve_16_55 + serve_17_55 + serve_18_55 + serve_19_55 + serve_20_55 + unserved_55 >= 1
 demand_56: serve_1_56 + serve_2_56 + serve_3_56 + serve_4_56 + serve_5_56 + serve_6_56 + serve_7_56
   + serve_8_56 + serve_9_56 + serve_10_56 + serve_11_56 + serve_12_56 + serve_13_56 + serve_14_56
   + serve_15_56 + serve_16_56 + serve_17_56 + serve_18_56 + serve_19_56 + serve_20_56 + unserved_56 >= 1
 demand_57: serve_1_57 + serve_2_57 + serve_3_57 + serve_4_57 + serve_5_57 + serve_6_57 + serve_7_57
   + serve_8_57 + serve_9_57 + serve_10_57 + serve_11_57 + serve_12_57 + serve_13_57 + serve_14_57
   + serve_15_57 + serve_16_57 + serve_17_57 + serve_18_57 + serve_19_57 + serve_20_57 + unserved_57 >= 1
 demand_58: serve_1_58 + serve_2_58 + serve_3_58 + serve_4_58 + serve_5_58 + serve_6_58 + serve_7_58
   + serve_8_58 + serve_9_58 + serve_10_58 + serve_11_58 + serve_12_58 + serve_13_58 + serve_14_58
   + serve_15_58 + serve_16_58 + serve_17_58 + serve_18_58 + serve_19_58 + serve_20_58 + unserved_58 >= 1
 demand_59: serve_1_59 + serve_2_59 + serve_3_59 + serve_4_59 + serve_5_59 + serve_6_59 + serve_7_59
   + serve_8_59 + serve_9_59 + serve_10_59 + serve_11_59 + serve_12_59 + serve_13_59 + serve_14_59
   + serve_15_59 + serve_16_59 + serve_17_59 + serve_18_59 + serve_19_59 + serve_20_59 + unserved_59 >= 1
 demand_60: serve_1_60 + serve_2_60 + serve_3_60 + serve_4_60 + serve_5_60 + serve_6_60 + serve_7_60
   + serve_8_60 + serve_9_60 + serve_10_60 + serve_11_60 + serve_12_60 + serve_13_60 + serve_14_60
   + serve_15_60 + serve_16_60 + serve_17_60 + serve_18_60 + serve_19_60 + serve_20_60 + unserved_60 >= 1
 \ Only an open depot serves.
 link_1: serve_1_1 + serve_1_2 + serve_1_3 + serve_1_4 + serve_1_5 + serve_1_6 + serve_1_7
   + serve_1_8 + serve_1_9 + serve_1_10 + serve_1_11 + serve_1_12 + serve_1_13 + serve_1_14
   + serve_1_15 + serve_1_16 + serve_1_17 + serve_1_18 + serve_1_19 + serve_1_20 + serve_1_21
   + serve_1_22 + serve_1_23 + serve_1_24 + serve_1_25 + serve_1_26 + serve_1_27 + serve_1_28
   + serve_1_29 + serve_1_30 + serve_1_31 + serve_1_32 + serve_1_33 + serve_1_34 + serve_1_35
   + serve_1_36 + serve_1_37 + serve_1_38 + serve_1_39 + serve_1_40 + serve_1_41 + serve_1_42
   + serve_1_43 + serve_1_44 + serve_1_45 + serve_1_46 + serve_1_47 + serve_1_48 + serve_1_49
   + serve_1_50 + serve_1_51 + serve_1_52 + serve_1_53 + serve_1_54 + serve_1_55 + serve_1_56
   + serve_1_57 + serve_1_58 + serve_1_59 + serve_1_60 - 60 open_1 <= 0
 link_2: serve_2_1 + serve_2_2 + serve_2_3 + serve_2_4 + serve_2_5 + serve_2_6 + serve_2_7
   + serve_2_8 + serve_2_9 + serve_2_10 + serve_2_11 + serve_2_12 + serve_2_13 + serve_2_14
   + serve_2_15 + serve_2_16 + serve_2_17 + serve_2_18 + serve_2_19 + serve_2_20 + serve_2_21
   + serve_2_22 + serve_2_23 + serve_2_24 + serve_2_25 + serve_2_26 + serve_2_27 + serve_2_28
   + serve_2_29 + serve_2_30 + serve_2_31 + serve_2_32 + serve_2_33 + serve_2_34 + serve_2_35
   + serve_2_36 + serve_2_37 + serve_2_38 + serve_2_39 + serve_2_40 + serve_2_41 + serve_2_42
   + serve_2_43 + serve_2_44 + serve_2_45 + serve_2_46 + serve_2_47 + serve_2_48 + serve_2_49
   + serve_2_50 + serve_2_51 + serve_2_52 + serve_2_53 + serve_2_54 + serve_2_55 + serve_2_56
   + serve_2_57 + serve_2_58 + serve_2_59 + serve_2_60 - 60 open_2 <= 0
 link_3: serve_3_1 + serve_3_2 + serve_3_3 + serve_3_4 + serve_3_5 + serve_3_6 + serve_3_7
   + serve_3_8 + serve_3_9 + serve_3_10 + serve_3_11 + serve_3_12 + serve_3_13 + serve_3_14
   + serve_3_15 + serve_3_16 + serve_3_17 + serve_3_18 + serve_3_19 + serve_3_20 + serve_3_21
   + serve_3_22 + serve_3_23 + serve_3_24 + serve_3_25 + serve_3_26 + serve_3_27 + serve_3_28
   + serve_3_29 + serve_3_30 + serve_3_31 + serve_3_32 + serve_3_33 + serve_3_34 + serve_3_35
   + serve_3_36 + serve_3_37 + serve_3_38 + serve_3_39 + serve_3_40 + serve_3_41 + serve_3_42
   + serve_3_43 + serve_3_44 + serve_3_45 + serve_3_46 + serve_3_47 + serve_3_48 + serve_3_49
   + serve_3_50 + serve_3_51 + serve_3_52 + serve_3_53 + serve_3_54 + serve_3_55 + serve_3_56
   + serve_3_57 + serve_3_58 + serve_3_59 + serve_3_60 - 60 open_3 <= 0
 link_4: serve_4_1 + serve_4_2 + serve_4_3 + serve_4_4 + serve_4_5 + serve_4_6 + serve_4_7
   + serve_4_8 + serve_4_9 + serve_4_10 + serve_4_11 + serve_4_12 + serve_4_13 + serve_4_14
   + serve_4_15 + serve_4_16 + serve_4_17 + serve_4_18 + serve_4_19 + serve_4_20 + serve_4_21
   + serve_4_22 + serve_4_23 + serve_4_24 + serve_4_25 + serve_4_26 + serve_4_27 + serve_4_28
   + serve_4_29 + serve_4_30 + serve_4_31 + serve_4_32 + serve_4_33 + serve_4_34 + serve_4_35
   + serve_4_36 + serve_4_37 + serve_4_38 + serve_4_39 + serve_4_40 + serve_4_41 + serve_4_42
   + serve_4_43 + serve_4_44 + serve_4_45 + serve_4_46 + serve_4_47 + serve_4_48 + serve_4_49
   + serve_4_50 + serve_4_51 + serve_4_52 + serve_4_53 + serve_4_54 + serve_4_55 + serve_4_56
   + serve_4_57 + serve_4_58 + serve_4_59 + serve_4_60 - 60 open_4 <= 0
 link_5: serve_5_1 + serve_5_2 + serve_5_3 + serve_5_4 + serve_5_5 + serve_5_6 + serve_5_7
   + serve_5_8 + serve_5_9 + serve_5_10 + serve_5_11 + serve_5_12 + serve_5_13 + serve_5_14
   + serve_5_15 + serve_5_16 + serve_5_17 + serve_5_18 + serve_5_19 + serve_5_20 + serve_5_21
   + serve_5_22 + serve_5_23 + serve_5_24 + serve_5_25 + serve_5_26 + serve_5_27 + serve_5_28
   + serve_5_29 + serve_5_30 + serve_5_31 + serve_5_32 + serve_5_33 + serve_5_34 + serve_5_35
   + serve_5_36 + serve_5_37 + serve_5_38 + serve_5_39 + serve_5_40 + serve_5_41 + serve_5_42
   + serve_5_43 + serve_5_44 + serve_5_45 + serve_5_46 + serve_5_47 + serve_5_48 + serve_5_49
   + serve_5_50 + serve_5_51 + serve_5_52 + serve_5_53 + serve_5_54 + serve_5_55 + serve_5_56
   + serve_5_57 + serve_5_58 + serve_5_59 + serve_5_60 - 60 open_5 <= 0
 link_6: serve_6_1 + serve_6_2 + serve_6_3 + serve_6_4 + serve_6_5 + serve_6_6 + serve_6_7
   + serve_6_8 + serve_6_9 + serve_6_10 + serve_6_11 + serve_6_12 + serve_6_13 + serve_6_14
   + serve_6_15 + serve_6_16 + serve_6_17 + serve_6_18 + serve_6_19 + serve_6_20 + serve_6_21
   + serve_6_22 + serve_6_23 + serve_6_24 + serve_6_25 + serve_6_26 + serve_6_27 + serve_6_28
   + serve_6_29 + serve_6_30 + serve_6_31 + serve_6_32 + serve_6_33 + serve_6_34 + serve_6_35
   + serve_6_36 + serve_6_37 + serve_6_38 + serve_6_39 + serve_6_40 + serve_6_41 + serve_6_42
   + serve_6_43 + serve_6_44 + serve_6_45 + serve_6_46 + serve_6_47 + serve_6_48 + serve_6_49
   + serve_6_50 + serve_6_51 + serve_6_52 + serve_6_53 + serve_6_54 + serve_6_55 + serve_6_56
   + serve_6_57 + serve_6_58 + serve_6_59 + serve_6_60 - 60 open_6 <= 0
 link_7: serve_7_1 + serve_7_2 + serve_7_3 + serve_7_4 + serve_7_5 + serve_7_6 + serve_7_7
   + serve_7_8 + serve_7_9 + serve_7_10 + serve_7_11 + serve_7_12 + serve_7_13 + serve_7_14
   + serve_7_15 + serve_7_16 + serve_7_17 + serve_7_18 + serve_7_19 + serve_7_20 + serve_7_21
   + serve_7_22 + serve_7_23 + serve_7_24 + serve_7_25 + serve_7_26 + serve_7_27 + serve_7_28
   + serve_7_29 + serve_7_30 + serve_7_31 + serve_7_32 + serve_7_33 + serve_7_34 + serve_7_35
   + serve_7_36 + serve_7_37 + serve_7_38 + serve_7_39 + serve_7_40 + serve_7_41 + serve_7_42
   + serve_7_43 + serve_7_44 + serve_7_45 + serve_7_46 + serve_7_47 + serve_7_48 + serve_7_49
   + serve_7_50 + serve_7_51 + serve_7_52 + serve_7_53 + serve_7_54 + serve_7_55 + serve_7_56
   + serve_7_57 + serve_7_58 + serve_7_59 + serve_7_60 - 60 open_7 <= 0
 link_8: serve_8_1 + serve_8_2 + serve_8_3 + serve_8_4 + serve_8_5 + serve_8_6 + serve_8_7
   + serve_8_8 + serve_8_9 + serve_8_10 + serve_8_11 + serve_8_12 + serve_8_13 + serve_8_14
   + serve_8_15 + serve_8_16 + serve_8_17 + serve_8_18 + serve_8_19 + serve_8_20 + serve_8_21
   + serve_8_22 + serve_8_23 + serve_8_24 + serve_8_25 + serve_8_26 + serve_8_27 + serve_8_28
   + serve_8_29 + serve_8_30 + serve_8_31 + serve_8_32 + serve_8_33 + serve_8_34 + serve_8_35
   + serve_8_36 + serve_8_37 + serve_8_38 + serve_8_39 + serve_8_40 + serve_8_41 + serve_8_42
   + serve_8_43 + serve_8_44 + serve_8_45 + serve_8_46 + serve_8_47 + serve_8_48 + serve_8_49
   + serve_8_50 + serve_8_51 + serve_8_52 + serve_8_53 + serve_8_54 + serve_8_55 + serve_8_56
   + serve_8_57 + serve_8_58 + serve_8_59 + serve_8_60 - 60 open_8 <= 0
 link_9: serve_9_1 + serve_9_2 + serve_9_3 + serve_9_4 + serve_9_5 + serve_9_6 + serve_9_7
   + serve_9_8 + serve_9_9 + serve_9_10 + serve_9_11 + serve_9_12 + serve_9_13 + serve_9_14
   + serve_9_15 + serve_9_16 + serve_9_17 + serve_9_18 + serve_9_19 + serve_9_20 + serve_9_21
   + serve_9_22 + serve_9_23 + serve_9_24 + serve_9_25 + serve_9_26 + serve_9_27 + serve_9_28
   + serve_9_29 + serve_9_30 + serve_9_31 + serve_9_32 + serve_9_33 + serve_9_34 + serve_9_35
   + serve_9_36 + serve_9_37 + serve_9_38 + serve_9_39 + serve_9_40 + serve_9_41 + serve_9_42
   + serve_9_43 + serve_9_44 + serve_9_45 + serve_9_46 + serve_9_47 + serve_9_48 + serve_9_49
   + serve_9_50 + serve_9_51 + serve_9_52 + serve_9_53 + serve_9_54 + serve_9_55 + serve_9_56
   + serve_9_57 + serve_9_58 + serve_9_59 + serve_9_60 - 60 open_9 <= 0
 link_10: serve_10_1 + serve_10_2 + serve_10_3 + serve_10_4 + serve_10_5 + serve_10_6 + serve_10_7
   + serve_10_8 + serve_10_9 + serve_10_10 + serve_10_11 + serve_10_12 + serve_10_13 + serve_10_14
   + serve_10_15 + serve_10_16 + serve_10_17 + serve_10_18 + serve_10_19 + serve_10_20 + serve_10_21
   + serve_10_22 + serve_10_23 + serve_10_24 + serve_10_25 + serve_10_26 + serve_10_27 + serve_10_28
   + serve_10_29 + serve_10_30 + serve_10_31 + serve_10_32 + serve_10_33 + serve_10_34 + serve_10_35
   + serve_10_36 + serve_10_37 + serve_10_38 + serve_10_39 + serve_10_40 + serve_10_41 + serve_10_42
   + serve_10_43 + serve_10_44 + serve_10_45 + serve_10_46 + serve_10_47 + serve_10_48 + serve_10_49
   + serve_10_50 + serve_10_51 + serve_10_52 + serve_10_53 + serve_10_54 + serve_10_55 + serve_10_56
   + serve_10_57 + serve_10_58 + serve_10_59 + serve_10_60 - 60 open_10 <= 0
 link_11: serve_11_1 + serve_11_2 + serve_11_3 + serve_11_4 + serve_11_5 + serve_11_6 + serve_11_7
   + serve_11_8 + serve_11_9 + serve_11_10 + serve_11_11 + serve_11_12 + serve_11_13 + serve_11_14
   + serve_11_15 + serve_11_16 + serve_11_17 + serve_11_18 + serve_11_19 + serve_11_20 + serve_11_21
   + serve_11_22 + serve_11_23 + serve_11_24 + serve_11_25 + serve_11_26 + serve_11_27 + serve_11_28
   + serve_11_29 + serve_11_30 + serve_11_31 + serve_11_32 + serve_11_33 + serve_11_34 + serve_11_35
   + serve_11_36 + serve_11_37 + serve_11_38 + serve_11_39 + serve_11_40 + serve_11_41 + serve_11_42
   + serve_11_43 + serve_11_44 + serve_11_45 + serve_11_46 + serve_11_47 + serve_11_48 + serve_11_49
   + serve_11_50 + serve_11_51 + serve_11_52 + serve_11_53 + serve_11_54 + serve_11_55 + serve_11_56
   + serve_11_57 + serve_11_58 + serve_11_59 + serve_11_60 - 60 open_11 <= 0
 link_12: serve_12_1 + serve_12_2 + serve_12_3 + serve_12_4 + serve_12_5 + serve_12_6 + serve_12_7
   + serve_12_8 + serve_12_9 + serve_12_10 + serve_12_11 + serve_12_12 + serve_12_13 + serve_12_14
   + serve_12_15 + serve_12_16 + serve_12_17 + serve_12_18 + serve_12_19 + serve_12_20 + serve_12_21
   + serve_12_22 + serve_12_23 + serve_12_24 + serve_12_25 + serve_12_26 + serve_12_27 + serve_12_28
   + serve_12_29 + serve_12_30 + serve_12_31 + serve_12_32 + serve_12_33 + serve_12_34 + serve_12_35
   + serve_12_36 + serve_12_37 + serve_12_38 + serve_12_39 + serve_12_40 + serve_12_41 + serve_12_42
   + serve_12_43 + serve_12_44 + serve_12_45 + serve_12_46 + serve_12_47 + serve_12_48 + serve_12_49
   + serve_12_50 + serve_12_51 + serve_12_52 + serve_12_53 + serve_12_54 + serve_12_55 + serve_12_56
   + serve_12_57 + serve_12_58 + serve_12_59 + serve_12_60 - 60 open_12 <= 0
 link_13: serve_13_1 + serve_13_2 + serve_13_3 + serve_13_4 + serve_13_5 + serve_13_6 + serve_13_7
   + serve_13_8 + serve_13_9 + serve_13_10 + serve_13_11 + serve_13_12 + serve_13_13 + serve_13_14
   + serve_13_15 + serve_13_16 + serve_13_17 + serve_13_18 + serve_13_19 + serve_13_20 + serve_13_21
   + serve_13_22 + serve_13_23 + serve_13_24 + serve_13_25 + serve_13_26 + serve_13_27 + serve_13_28
   + serve_13_29 + serve_13_30 + serve_13_31 + serve_13_32 + serve_13_33 + serve_13_34 + serve_13_35
   + serve_13_36 + serve_13_37 + serve_13_38 + serve_13_39 + serve_13_40 + serve_13_41 + serve_13_42
   + serve_13_43 + serve_13_44 + serve_13_45 + serve_13_46 + serve_13_47 + serve_13_48 + serve_13_49
   + serve_13_50 + serve_13_51 + serve_13_52 + serve_13_53 + serve_13_54 + serve_13_55 + serve_13_56
   + serve_13_57 + serve_13_58 + serve_13_59 + serve_13_60 - 60 open_13 <= 0
 link_14: serve_14_1 + serve_14_2 + serve_14_3 + serve_14_4 + serve_14_5 + serve_14_6 + serve_14_7
   + serve_14_8 + serve_14_9 + serve_14_10 + serve_14_11 + serve_14_12 + serve_14_13 + serve_14_14
   + serve_14_15 + serve_14_16 + serve_14_17 + serve_14_18 + serve_14_19 + serve_14_20 + serve_14_21
   + serve_14_22 + serve_14_23 + serve_14_24 + serve_14_25 + serve_14_26 + serve_14_27 + serve_14_28
   + serve_14_29 + serve_14_30 + serve_14_31 + serve_14_32 + serve_14_33 + serve_14_34 + serve_14_35
   + serve_14_36 + serve_14_37 + serve_14_38 + serve_14_39 + serve_14_40 + serve_14_41 + serve_14_42
   + serve_14_43 + serve_14_44 + serve_14_45 + serve_14_46 + serve_14_47 + serve_14_48 + serve_14_49
   + serve_14_50 + serve_14_51 + serve_14_52 + serve_14_53 + serve_14_54 + serve_14_55 + serve_14_56
   + serve_14_57 + serve_14_58 + serve_14_59 + serve_14_60 - 60 open_14 <= 0
 link_15: serve_15_1 + serve_15_2 + serve_15_3 + serve_15_4 + serve_15_5 + serve_15_6 + serve_15_7
   + serve_15_8 + serve_15_9 + serve_15_10 + serve_15_11 + serve_15_12 + serve_15_13 + serve_15_14
   + serve_15_15 + serve_15_16 + serve_15_17 + serve_15_18 + serve_15_19 + serve_15_20 + serve_15_21
   + serve_15_22 + serve_15_23 + serve_15_24 + serve_15_25 + serve_15_26 + serve_15_27 + serve_15_28
   + serve_15_29 + serve_15_30 + serve_15_31 + serve_15_32 + serve_15_33 + serve_15_34 + serve_15_35
   + serve_15_36 + serve_15_37 + serve_15_38 + serve_15_39 + serve_15_40 + serve_15_41 + serve_15_42
   + serve_15_43 + serve_15_44 + serve_15_45 + serve_15_46 + serve_15_47 + serve_15_48 + serve_15_49
   + serve_15_50 + serve_15_51 + serve_15_52 + serve_15_53 + serve_15_54 + serve_15_55 + serve_15_56
   + serve_15_57 + serve_15_58 + serve_15_59 + serve_15_60 - 60 open_15 <= 0
 link_16: serve_16_1 + serve_16_2 + serve_16_3 + serve_16_4 + serve_16_5 + serve_16_6 + serve_16_7
   + serve_16_8 + serve_16_9 + serve_16_10 + serve_16_11 + serve_16_12 + serve_16_13 + serve_16_14
   + serve_16_15 + serve_16_16 + serve_16_17 + serve_16_18 + serve_16_19 + serve_16_20 + serve_16_21
   + serve_16_22 + serve_16_23 + serve_16_24 + serve_16_25 + serve_16_26 + serve_16_27 + serve_16_28
   + serve_16_29 + serve_16_30 + serve_16_31 + serve_16_32 + serve_16_33 + serve_16_34 + serve_16_35
   + serve_16_36 + serve_16_37 + serve_16_38 + serve_16_39 + serve_16_40 + serve_16_41 + serve_16_42
   + serve_16_43 + serve_16_44 + serve_16_45 + serve_16_46 + serve_16_47 + serve_16_48 + serve_16_49
   + serve_16_50 + serve_16_51 + serve_16_52 + serve_16_53 + serve_16_54 + serve_16_55 + serve_16_56
   + serve_16_57 + serve_16_58 + serve_16_59 + serve_16_60 - 60 open_16 <= 0
 link_17: serve_17_1 + serve_17_2 + serve_17_3 + serve_17_4 + serve_17_5 + serve_17_6 + serve_17_7
   + serve_17_8 + serve_17_9 + serve_17_10 + serve_17_11 + serve_17_12 + serve_17_13 + serve_17_14
   + serve_17_15 + serve_17_16 + serve_17_17 + serve_17_18 + serve_17_19 + serve_17_20 + serve_17_21
   + serve_17_22 + serve_17_23 + serve_17_24 + serve_17_25 + serve_17_26 + serve_17_27 + serve_17_28
   + serve_17_29 + serve_17_30 + serve_17_31 + serve_17_32 + serve_17_33 + serve_17_34 + serve_17_35
   + serve_17_36 + serve_17_37 + serve_17_38 + serve_17_39 + serve_17_40 + serve_17_41 + serve_17_42
   + serve_17_43 + serve_17_44 + serve_17_45 + serve_17_46 + serve_17_47 + serve_17_48 + serve_17_49
   + serve_17_50 + serve_17_51 + serve_17_52 + serve_17_53 + serve_17_54 + serve_17_55 + serve_17_56
   + serve_17_57 + serve_17_58 + serve_17_59 + serve_17_60 - 60 open_17 <= 0
 link_18: serve_18_1 + serve_18_2 + serve_18_3 + serve_18_4 + serve_18_5 + serve_18_6 + serve_18_7
   + serve_18_8 + serve_18_9 + serve_18_10 + serve_18_11 + serve_18_12 + serve_18_13 + serve_18_14
   + serve_18_15 + serve_18_16 + serve_18_17 + serve_18_18 + serve_18_19 + serve_18_20 + serve_18_21
   + serve_18_22 + serve_18_23 + serve_18_24 + serve_18_25 + serve_18_26 + serve_18_27 + serve_18_28
   + serve_18_29 + serve_18_30 + serve_18_31 + serve_18_32 + serve_18_33 + serve_18_34 + serve_18_35
   + serve_18_36 + serve_18_37 + serve_18_38 + serve_18_39 + serve_18_40 + serve_18_41 + serve_18_42
   + serve_18_43 + serve_18_44 + serve_18_45 + serve_18_46 + serve_18_47 + serve_18_48 + serve_18_49
   + serve_18_50 + serve_18_51 + serve_18_52 + serve_18_53 + serve_18_54 + serve_18_55 + serve_18_56
   + serve_18_57 + serve_18_58 + serve_18_59 + serve_18_60 - 60 open_18 <= 0
 link_19: serve_19_1 + serve_19_2 + serve_19_3 + serve_19_4 + serve_19_5 + serve_19_6 + serve_19_7
   + serve_19_8 + serve_19_9 + serve_19_10 + serve_19_11 + serve_19_12 + serve_19_13 + serve_19_14
   + serve_19_15 + serve_19_16 + serve_19_17 + serve_19_18 + serve_19_19 + serve_19_20 + serve_19_21
   + serve_19_22 + serve_19_23 + serve_19_24 + serve_19_25 + serve_19_26 + serve_19_27 + serve_19_28
   + serve_19_29 + serve_19_30 + serve_19_31 + serve_19_32 + serve_19_33 + serve_19_34 + serve_19_35
   + serve_19_36 + serve_19_37 + serve_19_38 + serve_19_39 + serve_19_40 + serve_19_41 + serve_19_42
   + serve_19_43 + serve_19_44 + serve_19_45 + serve_19_46 + serve_19_47 + serve_19_48 + serve_19_49
   + serve_19_50 + serve_19_51 + serve_19_52 + serve_19_53 + serve_19_54 + serve_19_55 + serve_19_56
   + serve_19_57 + serve_19_58 + serve_19_59 + serve_19_60 - 60 open_19 <= 0
 link_20: serve_20_1 + serve_20_2 + serve_20_3 + serve_20_4 + serve_20_5 + serve_20_6 + serve_20_7
   + serve_20_8 + serve_20_9 + serve_20_10 + serve_20_11 + serve_20_12 + serve_20_13 + serve_20_14
   + serve_20_15 + serve_20_16 + serve_20_17 + serve_20_18 + serve_20_19 + serve_20_20 + serve_20_21
   + serve_20_22 + serve_20_23 + serve_20_24 + serve_20_25 + serve_20_26 + serve_20_27 + serve_20_28
   + serve_20_29 + serve_20_30 + serve_20_31 + serve_20_32 + serve_20_33 + serve_20_34 + serve_20_35
   + serve_20_36 + serve_20_37 + serve_20_38 + serve_20_39 + serve_20_40 + serve_20_41 + serve_20_42
   + serve_20_43 + serve_20_44 + serve_20_45 + serve_20_46 + serve_20_47 + serve_20_48 + serve_20_49
   + serve_20_50 + serve_20_51 + serve_20_52 + serve_20_53 + serve_20_54 + serve_20_55 + serve_20_56
   + serve_20_57 + serve_20_58 + serve_20_59 + serve_20_60 - 60 open_20 <= 0
Bounds
 0 <= serve_1_1 <= 1
 0 <= serve_1_2 <= 1
 0 <= serve_1_3 <= 1
 0 <= serve_1_4 <= 1
 0 <= serve_1_5 <= 1
 0 <= serve_1_6 <= 1
 0 <= serve_1_7 <= 1
 0 <= serve_1_8 <= 1
 0 <= serve_1_9 <= 1
 0 <= serve_1_10 <= 1
 0 <= serve_1_11 <= 1
 0 <= serve_1_12 <= 1
 0 <= serve_1_13 <= 1
 0 <= serve_1_14 <= 1
 0 <= serve_1_15 <= 1
 0 <= serve_1_16 <= 1
 0 <= serve_1_17 <= 1
 0 <= serve_1_18 <= 1
 0 <= serve_1_19 <= 1
 0 <= serve_1_20 <= 1
 0 <= serve_1_21 <= 1
 0 <= serve_1_22 <= 1
 0 <= serve_1_23 <= 1
 0 <= serve_1_24 <= 1
 0 <= serve_1_25 <= 1
 0 <= serve_1_26 <= 1
 0 <= serve_1_27 <= 1
 0 <= serve_1_28 <= 1
 0 <= serve_1_29 <= 1
 0 <= serve_1_30 <= 1
 0 <= serve_1_31 <= 1
 0 <= serve_1_32 <= 1
 0 <= serve_1_33 <= 1
 0 <= serve_1_34 <= 1
 0 <= serve_1_35 <= 1
 0 <= serve_1_36 <= 1
 0 <= serve_1_37 <= 1
 0 <= serve_1_38 <= 1
 0 <= serve_1_39 <= 1
 0 <= serve_1_40 <= 1
 0 <= serve_1_41 <= 1
 0 <= serve_1_42 <= 1
 0 <= serve_1_43 <= 1
 0 <= serve_1_44 <= 1
 0 <= serve_1_45 <= 1
 0 <= serve_1_46 <= 1
 0 <= serve_1_47 <= 1
 0 <= serve_1_48 <= 1
 0 <= serve_1_49 <= 1
 0 <= serve_1_50 <= 1
 0 <= serve_1_51 <= 1
 0 <= serve_1_52 <= 1
 0 <= serve_1_53 <= 1
 0 <= serve_1_54 <= 1
 0 <= serve_1_55 <= 1
 0 <= serve_1_56 <= 1
 0 <= serve_1_57 <= 1
 0 <= serve_1_58 <= 1
 0 <= serve_1_59 <= 1
 0 <= serve_1_60 <= 1
 0 <= serve_2_1 <= 1
 0 <= serve_2_2 <= 1
 0 <= serve_2_3 <= 1
 0 <= serve_2_4 <= 1
 0 <= serve_2_5 <= 1
 0 <= serve_2_6 <= 1
 0 <= serve_2_7 <= 1
 0 <= serve_2_8 <= 1
 0 <= serve_2_9 <= 1
 0 <= serve_2_10 <= 1
 0 <= serve_2_11 <= 1
 0 <= serve_2_12 <= 1
 0 <= serve_2_13 <= 1
 0 <= serve_2_14 <= 1
 0 <= serve_2_15 <= 1
 0 <= serve_2_16 <= 1
 0 <= serve_2_17 <= 1
 0 <= serve_2_18 <= 1
 0 <= serve_2_19 <= 1
 0 <= serve_2_20 <= 1
 0 <= serve_2_21 <= 1
 0 <= serve_2_22 <= 1
 0 <= serve_2_23 <= 1
 0 <= serve_2_24 <= 1
 0 <= serve_2_25 <= 1
 0 <= serve_2_26 <= 1
 0 <= serve_2_27 <= 1
 0 <= serve_2_28 <= 1
 0 <= serve_2_29 <= 1
 0 <= serve_2_30 <= 1
 0 <= serve_2_31 <= 1
 0 <= serve_2_32 <= 1
 0 <= serve_2_33 <= 1
 0 <= serve_2_34 <= 1
 0 <= serve_2_35 <= 1
 0 <= serve_2_36 <= 1
 0 <= serve_2_37 <= 1
 0 <= serve_2_38 <= 1
 0 <= serve_2_39 <= 1
 0 <= serve_2_40 <= 1
 0 <= serve_2_41 <= 1
 0 <= serve_2_42 <= 1
 0 <= serve_2_43 <= 1
 0 <= serve_2_44 <= 1
 0 <= serve_2_45 <= 1
 0 <= serve_2_46 <= 1
 0 <= serve_2_47 <= 1
 0 <= serve_2_48 <= 1
 0 <= serve_2_49 <= 1
 0 <= serve_2_50 <= 1
 0 <= serve_2_51 <= 1
 0 <= serve_2_52 <= 1
 0 <= serve_2_53 <= 1
 0 <= serve_2_54 <= 1
 0 <= serve_2_55 <= 1
 0 <= serve_2_56 <= 1
 0 <= serve_2_57 <= 1
 0 <= serve_2_58 <= 1
 0 <= serve_2_59 <= 1
 0 <= serve_2_60 <= 1
 0 <= serve_3_1 <= 1
 0 <= serve_3_2 <= 1
 0 <= serve_3_3 <= 1
 0 <= serve_3_4 <= 1
 0 <= serve_3_5 <= 1
 0 <= serve_3_6 <= 1
 0 <= serve_3_7 <= 1
 0 <= serve_3_8 <= 1
 0 <= serve_3_9 <= 1
 0 <= serve_3_10 <= 1
 0 <= serve_3_11 <= 1
 0 <= serve_3_12 <= 1
 0 <= serve_3_13 <= 1
 0 <= serve_3_14 <= 1
 0 <= serve_3_15 <= 1
 0 <= serve_3_16 <= 1
 0 <= serve_3_17 <= 1
 0 <= serve_3_18 <= 1
 0 <= serve_3_19 <= 1
 0 <= serve_3_20 <= 1
 0 <= serve_3_21 <= 1
 0 <= serve_3_22 <= 1
 0 <= serve_3_23 <= 1
 0 <= serve_3_24 <= 1
 0 <= serve_3_25 <= 1
 0 <= serve_3_26 <= 1
 0 <= serve_3_27 <= 1
 0 <= serve_3_28 <= 1
 0 <= serve_3_29 <= 1
 0 <= serve_3_30 <= 1
 0 <= serve_3_31 <= 1
 0 <= serve_3_32 <= 1
 0 <= serve_3_33 <= 1
 0 <= serve_3_34 <= 1
 0 <= serve_3_35 <= 1
 0 <= serve_3_36 <= 1
 0 <= serve_3_37 <= 1
 0 <= serve_3_38 <= 1
 0 <= serve_3_39 <= 1
 0 <= serve_3_40 <= 1
 0 <= serve_3_41 <= 1
 0 <= serve_3_42 <= 1
 0 <= serve_3_43 <= 1
 0 <= serve_3_44 <= 1
 0 <= serve_3_45 <= 1
 0 <= serve_3_46 <= 1
 0 <= serve_3_47 <= 1
 0 <= serve_3_48 <= 1
 0 <= serve_3_49 <= 1
 0 <= serve_3_50 <= 1
 0 <= serve_3_51 <= 1
 0 <= serve_3_52 <= 1
 0 <= serve_3_53 <= 1
 0 <= serve_3_54 <= 1
 0 <= serve_3_55 <= 1
 0 <= serve_3_56 <= 1
 0 <= serve_3_57 <= 1
 0 <= serve_3_58 <= 1
 0 <= serve_3_59 <= 1
 0 <= serve_3_60 <= 1
 0 <= serve_4_1 <= 1
 0 <= serve_4_2 <= 1
 0 <= serve_4_3 <= 1
 0 <= serve_4_4 <= 1
 0 <= serve_4_5 <= 1
 0 <= serve_4_6 <= 1
 0 <= serve_4_7 <= 1
 0 <= serve_4_8 <= 1
 0 <= serve_4_9 <= 1
 0 <= serve_4_10 <= 1
 0 <= serve_4_11 <= 1
 0 <= serve_4_12 <= 1
 0 <= serve_4_13 <= 1
 0 <= serve_4_14 <= 1
 0 <= serve_4_15 <= 1
 0 <= serve_4_16 <= 1
 0 <= serve_4_17 <= 1
 0 <= serve_4_18 <= 1
 0 <= serve_4_19 <= 1
 0 <= serve_4_20 <= 1
 0 <= serve_4_21 <= 1
 0 <= serve_4_22 <= 1
 0 <= serve_4_23 <= 1
 0 <= serve_4_24 <= 1
 0 <= serve_4_25 <= 1
 0 <= serve_4_26 <= 1
 0 <= serve_4_27 <= 1
 0 <= serve_4_28 <= 1
 0 <= serve_4_29 <= 1
 0 <= serve_4_30 <= 1
 0 <= serve_4_31 <= 1
 0 <= serve_4_32 <= 1
 0 <= serve_4_33 <= 1
 0 <= serve_4_34 <= 1
 0 <= serve_4_35 <= 1
 0 <= serve_4_36 <= 1
 0 <= serve_4_37 <= 1
 0 <= serve_4_38 <= 1
 0 <= serve_4_39 <= 1
 0 <= serve_4_40 <= 1
 0 <= serve_4_41 <= 1
 0 <= serve_4_42 <= 1
 0 <= serve_4_43 <= 1
 0 <= serve_4_44 <= 1
 0 <= serve_4_45 <= 1
 0 <= serve_4_46 <= 1
 0 <= serve_4_47 <= 1
 0 <= serve_4_48 <= 1
 0 <= serve_4_49 <= 1
 0 <= serve_4_50 <= 1
 0 <= serve_4_51 <= 1
 0 <= serve_4_52 <= 1
 0 <= serve_4_53 <= 1
 0 <= serve_4_54 <= 1
 0 <= serve_4_55 <= 1
 0 <= serve_4_56 <= 1
 0 <= serve_4_57 <= 1
 0 <= serve_4_58 <= 1
 0 <= serve_4_59 <= 1
 0 <= serve_4_60 <= 1
 0 <= serve_5_1 <= 1
 0 <= serve_5_2 <= 1
 0 <= serve_5_3 <= 1
 0 <= serve_5_4 <= 1
 0 <= serve_5_5 <= 1
 0 <= serve_5_6 <= 1
 0 <= serve_5_7 <= 1
 0 <= serve_5_8 <= 1
 0 <= serve_5_9 <= 1
 0 <= serve_5_10 <= 1
 0 <= serve_5_11 <= 1
 0 <= serve_5_12 <= 1
 0 <= serve_5_13 <= 1
 0 <= serve_5_14 <= 1
 0 <= serve_5_15 <= 1
 0 <= serve_5_16 <= 1
 0 <= serve_5_17 <= 1
 0 <= serve_5_18 <= 1
 0 <= serve_5_19 <= 1
 0 <= serve_5_20 <= 1
 0 <= serve_5_21 <= 1
 0 <= serve_5_22 <= 1
 0 <= serve_5_23 <= 1
 0 <= serve_5_24 <= 1
 0 <= serve_5_25 <= 1
 0 <= serve_5_26 <= 1
 0 <= serve_5_27 <= 1
 0 <= serve_5_28 <= 1
 0 <= serve_5_29 <= 1
 0 <= serve_5_30 <= 1
 0 <= serve_5_31 <= 1
 0 <= serve_5_32 <= 1
 0 <= serve_5_33 <= 1
 0 <= serve_5_34 <= 1
 0 <= serve_5_35 <= 1
 0 <= serve_5_36 <= 1
 0 <= serve_5_37 <= 1
 0 <= serve_5_38 <= 1
 0 <= serve_5_39 <= 1
 0 <= serve_5_40 <= 1
 0 <= serve_5_41 <= 1
 0 <= serve_5_42 <= 1
 0 <= serve_5_43 <= 1
 0 <= serve_5_44 <= 1
 0 <= serve_5_45 <= 1
 0 <= serve_5_46 <= 1
 0 <= serve_5_47 <= 1
 0 <= serve_5_48 <= 1
 0 <= serve_5_49 <= 1
 0 <= serve_5_50 <= 1
 0 <= serve_5_51 <= 1
 0 <= serve_5_52 <= 1
 0 <= serve_5_53 <= 1
 0 <= serve_5_54 <= 1
 0 <= serve_5_55 <= 1
 0 <= serve_5_56 <= 1
 0 <= serve_5_57 <= 1
 0 <= serve_5_58 <= 1
 0 <= serve_5_59 <= 1
 0 <= serve_5_60 <= 1
 0 <= serve_6_1 <= 1
 0 <= serve_6_2 <= 1
 0 <= serve_6_3 <= 1
 0 <= serve_6_4 <= 1
 0 <= serve_6_5 <= 1
 0 <= serve_6_6 <= 1
 0 <= serve_6_7 <= 1
 0 <= serve_6_8 <= 1
 0 <= serve_6_9 <= 1
 0 <= serve_6_10 <= 1
 0 <= serve_6_11 <= 1
 0 <= serve_6_12 <= 1
 0 <= serve_6_13 <= 1
 0 <= serve_6_14 <= 1
 0 <= serve_6_15 <= 1
 0 <= serve_6_16 <= 1
 0 <= serve_6_17 <= 1
 0 <= serve_6_18 <= 1
 0 <= serve_6_19 <= 1
 0 <= serve_6_20 <= 1
 0 <= serve_6_21 <= 1
 0 <= serve_6_22 <= 1
 0 <= serve_6_23 <= 1
 0 <= serve_6_24 <= 1
 0 <= serve_6_25 <= 1
 0 <= serve_6_26 <= 1
 0 <= serve_6_27 <= 1
 0 <= serve_6_28 <= 1
 0 <= serve_6_29 <= 1
 0 <= serve_6_30 <= 1
 0 <= serve_6_31 <= 1
 0 <= serve_6_32 <= 1
 0 <= serve_6_33 <= 1
 0 <= serve_6_34 <= 1
 0 <= serve_6_35 <= 1
 0 <= serve_6_36 <= 1
 0 <= serve_6_37 <= 1
 0 <= serve_6_38 <= 1
 0 <= serve_6_39 <= 1
 0 <= serve_6_40 <= 1
 0 <= serve_6_41 <= 1
 0 <= serve_6_42 <= 1
 0 <= serve_6_43 <= 1
 0 <= serve_6_44 <= 1
 0 <= serve_6_45 <= 1
 0 <= serve_6_46 <= 1
 0 <= serve_6_47 <= 1
 0 <= serve_6_48 <= 1
 0 <= serve_6_49 <= 1
 0 <= serve_6_50 <= 1
 0 <= serve_6_51 <= 1
 0 <= serve_6_52 <= 1
 0 <= serve_6_53 <= 1
 0 <= serve_6_54 <= 1
 0 <= serve_6_55 <= 1
 0 <= serve_6_56 <= 1
 0 <= serve_6_57 <= 1
 0 <= serve_6_58 <= 1
 0 <= serve_6_59 <= 1
 0 <= serve_6_60 <= 1
 0 <= serve_7_1 <= 1
 0 <= serve_7_2 <= 1
 0 <= serve_7_3 <= 1
 0 <= serve_7_4 <= 1
 0 <= serve_7_5 <= 1
 0 <= serve_7_6 <= 1
 0 <= serve_7_7 <= 1
 0 <= serve_7_8 <= 1
 0 <= serve_7_9 <= 1
 0 <= serve_7_10 <= 1
 0 <= serve_7_11 <= 1
 0 <= serve_7_12 <= 1
 0 <= serve_7_13 <= 1
 0 <= serve_7_14 <= 1
 0 <= serve_7_15 <= 1
 0 <= serve_7_16 <= 1
 0 <= serve_7_17 <= 1
 0 <= serve_7_18 <= 1
 0 <= serve_7_19 <= 1
 0 <= serve_7_20 <= 1
 0 <= serve_7_21 <= 1
 0 <= serve_7_22 <= 1
 0 <= serve_7_23 <= 1
 0 <= serve_7_24 <= 1
 0 <= serve_7_25 <= 1
 0 <= serve_7_26 <= 1
 0 <= serve_7_27 <= 1
 0 <= serve_7_28 <= 1
 0 <= serve_7_29 <= 1
 0 <= serve_7_30 <= 1
 0 <= serve_7_31 <= 1
 0 <= serve_7_32 <= 1
 0 <= serve_7_33 <= 1
 0 <= serve_7_34 <= 1
 0 <= serve_7_35 <= 1
 0 <= serve_7_36 <= 1
 0 <= serve_7_37 <= 1
 0 <= serve_7_38 <= 1
 0 <= serve_7_39 <= 1
 0 <= serve_7_40 <= 1
 0 <= serve_7_41 <= 1
 0 <= serve_7_42 <= 1
 0 <= serve_7_43 <= 1
 0 <= serve_7_44 <= 1
 0 <= serve_7_45 <= 1
 0 <= serve_7_46 <= 1
 0 <= serve_7_47 <= 1
 0 <= serve_7_48 <= 1
 0 <= serve_7_49 <= 1
 0 <= serve_7_50 <= 1
 0 <= serve_7_51 <= 1
 0 <= serve_7_52 <= 1
 0 <= serve_7_53 <= 1
 0 <= serve_7_54 <= 1
 0 <= serve_7_55 <= 1
 0 <= serve_7_56 <= 1
 0 <= serve_7_57 <= 1
 0 <= serve_7_58 <= 1
 0 <= serve_7_59 <= 1
 0 <= serve_7_60 <= 1
 0 <= serve_8_1 <= 1
 0 <= serve_8_2 <= 1
 0 <= serve_8_3 <= 1
 0 <= serve_8_4 <= 1
 0 <= serve_8_5 <= 1
 0 <= serve_8_6 <= 1
 0 <= serve_8_7 <= 1
 0 <= serve_8_8 <= 1
 0 <= serve_8_9 <= 1
 0 <= serve_8_10 <= 1
 0 <= serve_8_11 <= 1
 0 <= serve_8_12 <= 1
 0 <= serve_8_13 <= 1
 0 <= serve_8_14 <= 1
 0 <= serve_8_15 <= 1
 0 <= serve_8_16 <= 1
 0 <= serve_8_17 <= 1
 0 <= serve_8_18 <= 1
 0 <= serve_8_19 <= 1
 0 <= serve_8_20 <= 1
 0 <= serve_8_21 <= 1
 0 <= serve_8_22 <= 1
 0 <= serve_8_23 <= 1
 0 <= serve_8_24 <= 1
 0 <= serve_8_25 <= 1
 0 <= serve_8_26 <= 1
 0 <= serve_8_27 <= 1
 0 <= serve_8_28 <= 1
 0 <= serve_8_29 <= 1
 0 <= serve_8_30 <= 1
 0 <= serve_8_31 <= 1
 0 <= serve_8_32 <= 1
 0 <= serve_8_33 <= 1
 0 <= serve_8_34 <= 1
 0 <= serve_8_35 <= 1
 0 <= serve_8_36 <= 1
 0 <= serve_8_37 <= 1
 0 <= serve_8_38 <= 1
 0 <= serve_8_39 <= 1
 0 <= serve_8_40 <= 1
 0 <= serve_8_41 <= 1
 0 <= serve_8_42 <= 1
 0 <= serve_8_43 <= 1
 0 <= serve_8_44 <= 1
 0 <= serve_8_45 <= 1
 0 <= serve_8_46 <= 1
 0 <= serve_8_47 <= 1
 0 <= serve_8_48 <= 1
 0 <= serve_8_49 <= 1
 0 <= serve_8_50 <= 1
 0 <= serve_8_51 <= 1
 0 <= serve_8_52 <= 1
 0 <= serve_8_53 <= 1
 0 <= serve_8_54 <= 1
 0 <= serve_8_55 <= 1
 0 <= serve_8_56 <= 1
 0 <= serve_8_57 <= 1
 0 <= serve_8_58 <= 1
 0 <= serve_8_59 <= 1
 0 <= serve_8_60 <= 1
 0 <= serve_9_1 <= 1
 0 <= serve_9_2 <= 1
 0 <= serve_9_3 <= 1
 0 <= serve_9_4 <= 1
 0 <= serve_9_5 <= 1
 0 <= serve_9_6 <= 1
 0 <= serve_9_7 <= 1
 0 <= serve_9_8 <= 1
 0 <= serve_9_9 <= 1
 0 <= serve_9_10 <= 1
 0 <= serve_9_11 <= 1
 0 <= serve_9_12 <= 1
 0 <= serve_9_13 <= 1
 0 <= serve_9_14 <= 1
 0 <= serve_9_15 <= 1
 0 <= serve_9_16 <= 1
 0 <= serve_9_17 <= 1
 0 <= serve_9_18 <= 1
 0 <= serve_9_19 <= 1
 0 <= serve_9_20 <= 1
 0 <= serve_9_21 <= 1
 0 <= serve_9_22 <= 1
 0 <= serve_9_23 <= 1
 0 <= serve_9_24 <= 1
 0 <= serve_9_25 <= 1
 0 <= serve_9_26 <= 1
 0 <= serve_9_27 <= 1
 0 <= serve_9_28 <= 1
 0 <= serve_9_29 <= 1
 0 <= serve_9_30 <= 1
 0 <= serve_9_31 <= 1
 0 <= serve_9_32 <= 1
 0 <= serve_9_33 <= 1
 0 <= serve_9_34 <= 1
 0 <= serve_9_35 <= 1
 0 <= serve_9_36 <= 1
 0 <= serve_9_37 <= 1
 0 <= serve_9_38 <= 1
 0 <= serve_9_39 <= 1
 0 <= serve_9_40 <= 1
 0 <= serve_9_41 <= 1
 0 <= serve_9_42 <= 1
 0 <= serve_9_43 <= 1
 0 <= serve_9_44 <= 1
 0 <= serve_9_45 <= 1
 0 <= serve_9_46 <= 1
 0 <= serve_9_47 <= 1
 0 <= serve_9_48 <= 1
 0 <= serve_9_49 <= 1
 0 <= serve_9_50 <= 1
 0 <= serve_9_51 <= 1
 0 <= serve_9_52 <= 1
 0 <= serve_9_53 <= 1
 0 <= serve_9_54 <= 1
 0 <= serve_9_55 <= 1
 0 <= serve_9_56 <= 1
 0 <= serve_9_57 <= 1
 0 <= serve_9_58 <= 1
 0 <= serve_9_59 <= 1
 0 <= serve_9_60 <= 1
 0 <= serve_10_1 <= 1
 0 <= serve_10_2 <= 1
 0 <= serve_10_3 <= 1
 0 <= serve_10_4 <= 1
 0 <= serve_10_5 <= 1
 0 <= serve_10_6 <= 1
 0 <= serve_10_7 <= 1
 0 <= serve_10_8 <= 1
 0 <= serve_10_9 <= 1
 0 <= serve_10_10 <= 1
 0 <= serve_10_11 <= 1
 0 <= serve_10_12 <= 1
 0 <= serve_10_13 <= 1
 0 <= serve_10_14 <= 1
 0 <= serve_10_15 <= 1
 0 <= serve_10_16 <= 1
 0 <= serve_10_17 <= 1
 0 <= serve_10_18 <= 1
 0 <= serve_10_19 <= 1
 0 <= serve_10_20 <= 1
 0 <= serve_10_21 <= 1
 0 <= serve_10_22 <= 1
 0 <= serve_10_23 <= 1
 0 <= serve_10_24 <= 1
 0 <= serve_10_25 <= 1
 0 <= serve_10_26 <= 1
 0 <= serve_10_27 <= 1
 0 <= serve_10_28 <= 1
 0 <= serve_10_29 <= 1
 0 <= serve_10_30 <= 1
 0 <= serve_10_31 <= 1
 0 <= serve_10_32 <= 1
 0 <= serve_10_33 <= 1
 0 <= serve_10_34 <= 1
 0 <= serve_10_35 <= 1
 0 <= serve_10_36 <= 1
 0 <= serve_10_37 <= 1
 0 <= serve_10_38 <= 1
 0 <= serve_10_39 <= 1
 0 <= serve_10_40 <= 1
 0 <= serve_10_41 <= 1
 0 <= serve_10_42 <= 1
 0 <= serve_10_43 <= 1
 0 <= serve_10_44 <= 1
 0 <= serve_10_45 <= 1
 0 <= serve_10_46 <= 1
 0 <= serve_10_47 <= 1
 0 <= serve_10_48 <= 1
 0 <= serve_10_49 <= 1
 0 <= serve_10_50 <= 1
 0 <= serve_10_51 <= 1
 0 <= serve_10_52 <= 1
 0 <= serve_10_53 <= 1
 0 <= serve_10_54 <= 1
 0 <= serve_10_55 <= 1
 0 <= serve_10_56 <= 1
 0 <= serve_10_57 <= 1
 0 <= serve_10_58 <= 1
 0 <= serve_10_59 <= 1
 0 <= serve_10_60 <= 1
 0 <= serve_11_1 <= 1
 0 <= serve_11_2 <= 1
 0 <= serve_11_3 <= 1
 0 <= serve_11_4 <= 1
 0 <= serve_11_5 <= 1
 0 <= serve_11_6 <= 1
 0 <= serve_11_7 <= 1
 0 <= serve_11_8 <= 1
 0 <= serve_11_9 <= 1
 0 <= serve_11_10 <= 1
 0 <= serve_11_11 <= 1
 0 <= serve_11_12 <= 1
 0 <= serve_11_13 <= 1
 0 <= serve_11_14 <= 1
 0 <= serve_11_15 <= 1
 0 <= serve_11_16 <= 1
 0 <= serve_11_17 <= 1
 0 <= serve_11_18 <= 1
 0 <= serve_11_19 <= 1
 0 <= serve_11_20 <= 1
 0 <= serve_11_21 <= 1
 0 <= serve_11_22 <= 1
 0 <= serve_11_23 <= 1
 0 <= serve_11_24 <= 1
 0 <= serve_11_25 <= 1
 0 <= serve_11_26 <= 1
 0 <= serve_11_27 <= 1
 0 <= serve_11_28 <= 1
 0 <= serve_11_29 <= 1
 0 <= serve_11_30 <= 1
 0 <= serve_11_31 <= 1
 0 <= serve_11_32 <= 1
 0 <= serve_11_33 <= 1
 0 <= serve_11_34 <= 1
 0 <= serve_11_35 <= 1
 0 <= serve_11_36 <= 1
 0 <= serve_11_37 <= 1
 0 <= serve_11_38 <= 1
 0 <= serve_11_39 <= 1
 0 <= serve_11_40 <= 1
 0 <= serve_11_41 <= 1
 0 <= serve_11_42 <= 1
 0 <= serve_11_43 <= 1
 0 <= serve_11_44 <= 1
 0 <= serve_11_45 <= 1
 0 <= serve_11_46 <= 1
 0 <= serve_11_47 <= 1
 0 <= serve_11_48 <= 1
 0 <= serve_11_49 <= 1
 0 <= serve_11_50 <= 1
 0 <= serve_11_51 <= 1
 0 <= serve_11_52 <= 1
 0 <= serve_11_53 <= 1
 0 <= serve_11_54 <= 1
 0 <= serve_11_55 <= 1
 0 <= serve_11_56 <= 1
 0 <= serve_11_57 <= 1
 0 <= serve_11_58 <= 1
 0 <= serve_11_59 <= 1
 0 <= serve_11_60 <= 1
 0 <= serve_12_1 <= 1
 0 <= serve_12_2 <= 1
 0 <= serve_12_3 <= 1
 0 <= serve_12_4 <= 1
 0 <= serve_12_5 <= 1
 0 <= serve_12_6 <= 1
 0 <= serve_12_7 <= 1
 0 <= serve_12_8 <= 1
 0 <= serve_12_9 <= 1
 0 <= serve_12_10 <= 1
 0 <= serve_12_11 <= 1
 0 <= serve_12_12 <= 1
 0 <= serve_12_13 <= 1
 0 <= serve_12_14 <= 1
 0 <= serve_12_15 <= 1
 0 <= serve_12_16 <= 1
 0 <= serve_12_17 <= 1
 0 <= serve_12_18 <= 1
 0 <= serve_12_19 <= 1
 0 <= serve_12_20 <= 1
 0 <= serve_12_21 <= 1
 0 <= serve_12_22 <= 1
 0 <= serve_12_23 <= 1
 0 <= serve_12_24 <= 1
 0 <= serve_12_25 <= 1
 0 <= serve_12_26 <= 1
 0 <= serve_12_27 <= 1
 0 <= serve_12_28 <= 1
 0 <= serve_12_29 <= 1
 0 <= serve_12_30 <= 1
 0 <= serve_12_31 <= 1
 0 <= serve_12_32 <= 1
 0 <= serve_12_33 <= 1
 0 <= serve_12_34 <= 1
 0 <= serve_12_35 <= 1
 0 <= serve_12_36 <= 1
 0 <= serve_12_37 <= 1
 0 <= serve_12_38 <= 1
 0 <= serve_12_39 <= 1
 0 <= serve_12_40 <= 1
 0 <= serve_12_41 <= 1
 0 <= serve_12_42 <= 1
 0 <= serve_12_43 <= 1
 0 <= serve_12_44 <= 1
 0 <= serve_12_45 <= 1
 0 <= serve_12_46 <= 1
 0 <= serve_12_47 <= 1
 0 <= serve_12_48 <= 1
 0 <= serve_12_49 <= 1
 0 <= serve_12_50 <= 1
 0 <= serve_12_51 <= 1
 0 <= serve_12_52 <= 1
 0 <= serve_12_53 <= 1
 0 <= serve_12_54 <= 1
 0 <= serve_12_55 <= 1
 0 <= serve_12_56 <= 1
 0 <= serve_12_57 <= 1
 0 <= serve_12_58 <= 1
 0 <= serve_12_59 <= 1
 0 <= serve_12_60 <= 1
 0 <= serve_13_1 <= 1
 0 <= serve_13_2 <= 1
 0 <= serve_13_3 <= 1
 0 <= serve_13_4 <= 1
 0 <= serve_13_5 <= 1
 0 <= serve_13_6 <= 1
 0 <= serve_13_7 <= 1
 0 <= serve_13_8 <= 1
 0 <= serve_13_9 <= 1
 0 <= serve_13_10 <= 1
 0 <= serve_13_11 <= 1
 0 <= serve_13_12 <= 1
 0 <= serve_13_13 <= 1
 0 <= serve_13_14 <= 1
 0 <= serve_13_15 <= 1
 0 <= serve_13_16 <= 1
 0 <= serve_13_17 <= 1
 0 <= serve_13_18 <= 1
 0 <= serve_13_19 <= 1
 0 <= serve_13_20 <= 1
 0 <= serve_13_21 <= 1
 0 <= serve_13_22 <= 1
 0 <= serve_13_23 <= 1
 0 <= serve_13_24 <= 1
 0 <= serve_13_25 <= 1
 0 <= serve_13_26 <= 1
 0 <= serve_13_27 <= 1
 0 <= serve_13_28 <= 1
 0 <= serve_13_29 <= 1
 0 <= serve_13_30 <= 1
 0 <= serve_13_31 <= 1
 0 <= serve_13_32 <= 1
 0 <= serve_13_33 <= 1
 0 <= serve_13_34 <= 1
 0 <= serve_13_35 <= 1
 0 <= serve_13_36 <= 1
 0 <= serve_13_37 <= 1
 0 <= serve_13_38 <= 1
 0 <= serve_13_39 <= 1
 0 <= serve_13_40 <= 1
 0 <= serve_13_41 <= 1
 0 <= serve_13_42 <= 1
 0 <= serve_13_43 <= 1
 0 <= serve_13_44 <= 1
 0 <= serve_13_45 <= 1
 0 <= serve_13_46 <= 1
 0 <= serve_13_47 <= 1
 0 <= serve_13_48 <= 1
 0 <= serve_13_49 <= 1
 0 <= serve_13_50 <= 1
 0 <= serve_13_51 <= 1
 0 <= serve_13_52 <= 1
 0 <= serve_13_53 <= 1
 0 <= serve_13_54 <= 1
 0 <= serve_13_55 <= 1
 0 <= serve_13_56 <= 1
 0 <= serve_13_57 <= 1
 0 <= serve_13_58 <= 1
 0 <= serve_13_59 <= 1
 0 <= serve_13_60 <= 1
 0 <= serve_14_1 <= 1
 0 <= serve_14_2 <= 1
 0 <= serve_14_3 <= 1
 0 <= serve_14_4 <= 1
 0 <= serve_14_5 <= 1
 0 <= serve_14_6 <= 1
 0 <= serve_14_7 <= 1
 0 <= serve_14_8 <= 1
 0 <= serve_14_9 <= 1
 0 <= serve_14_10 <= 1
 0 <= serve_14_11 <= 1
 0 <= serve_14_12 <= 1
 0 <= serve_14_13 <= 1
 0 <= serve_14_14 <= 1
 0 <= serve_14_15 <= 1
 0 <= serve_14_16 <= 1
 0 <= serve_14_17 <= 1
 0 <= serve_14_18 <= 1
 0 <= serve_14_19 <= 1
 0 <= serve_14_20 <= 1
 0 <= serve_14_21 <= 1
 0 <= serve_14_22 <= 1
 0 <= serve_14_23 <= 1
 0 <= serve_14_24 <= 1
 0 <= serve_14_25 <= 1
 0 <= serve_14_26 <= 1
 0 <= serve_14_27 <= 1
 0 <= serve_14_28 <= 1
 0 <= serve_14_29 <= 1
 0 <= serve_14_30 <= 1
 0 <= serve_14_31 <= 1
 0 <= serve_14_32 <= 1
 0 <= serve_14_33 <= 1
 0 <= serve_14_34 <= 1
 0 <= serve_14_35 <= 1
 0 <= serve_14_36 <= 1
 0 <= serve_14_37 <= 1
 0 <= serve_14_38 <= 1
 0 <= serve_14_39 <= 1
 0 <= serve_14_40 <= 1
 0 <= serve_14_41 <= 1
 0 <= serve_14_42 <= 1
 0 <= serve_14_43 <= 1
 0 <= serve_14_44 <= 1
 0 <= serve_14_45 <= 1
 0 <= serve_14_46 <= 1
 0 <= serve_14_47 <= 1
 0 <= serve_14_48 <= 1
 0 <= serve_14_49 <= 1
 0 <= serve_14_50 <= 1
 0 <= serve_14_51 <= 1
 0 <= serve_14_52 <= 1
 0 <= serve_14_53 <= 1
 0 <= serve_14_54 <= 1
 0 <= serve_14_55 <= 1
 0 <= serve_14_56 <= 1
 0 <= serve_14_57 <= 1
 0 <= serve_14_58 <= 1
 0 <= serve_14_59 <= 1
 0 <= serve_14_60 <= 1
 0 <= serve_15_1 <= 1
 0 <= serve_15_2 <= 1
 0 <= serve_15_3 <= 1
 0 <= serve_15_4 <= 1
 0 <= serve_15_5 <= 1
 0 <= serve_15_6 <= 1
 0 <= serve_15_7 <= 1
 0 <= serve_15_8 <= 1
 0 <= serve_15_9 <= 1
 0 <= serve_15_10 <= 1
 0 <= serve_15_11 <= 1
 0 <= serve_15_12 <= 1
 0 <= serve_15_13 <= 1
 0 <= serve_15_14 <= 1
 0 <= serve_15_15 <= 1
 0 <= serve_15_16 <= 1
 0 <= serve_15_17 <= 1
 0 <= serve_15_18 <= 1
 0 <= serve_15_19 <= 1
 0 <= serve_15_20 <= 1
 0 <= serve_15_21 <= 1
 0 <= serve_15_22 <= 1
 0 <= serve_15_23 <= 1
 0 <= serve_15_24 <= 1
 0 <= serve_15_25 <= 1
 0 <= serve_15_26 <= 1
 0 <= serve_15_27 <= 1
 0 <= serve_15_28 <= 1
 0 <= serve_15_29 <= 1
 0 <= serve_15_30 <= 1
 0 <= serve_15_31 <= 1
 0 <= serve_15_32 <= 1
 0 <= serve_15_33 <= 1
 0 <= serve_15_34 <= 1
 0 <= serve_15_35 <= 1
 0 <= serve_15_36 <= 1
 0 <= serve_15_37 <= 1
 0 <= serve_15_38 <= 1
 0 <= serve_15_39 <= 1
 0 <= serve_15_40 <= 1
 0 <= serve_15_41 <= 1
 0 <= serve_15_42 <= 1
 0 <= serve_15_43 <= 1
 0 <= serve_15_44 <= 1
 0 <= serve_15_45 <= 1
 0 <= serve_15_46 <= 1
 0 <= serve_15_47 <= 1
 0 <= serve_15_48 <= 1
 0 <= serve_15_49 <= 1
 0 <= serve_15_50 <= 1
 0 <= serve_15_51 <= 1
 0 <= serve_15_52 <= 1
 0 <= serve_15_53 <= 1
 0 <= serve_15_54 <= 1
 0 <= serve_15_55 <= 1
 0 <= serve_15_56 <= 1
 0 <= serve_15_57 <= 1
 0 <= serve_15_58 <= 1
 0 <= serve_15_59 <= 1
 0 <= serve_15_60 <= 1
 0 <= serve_16_1 <= 1
 0 <= serve_16_2 <= 1
 0 <= serve_16_3 <= 1
 0 <= serve_16_4 <= 1
 0 <= serve_16_5 <= 1
 0 <= serve_16_6 <= 1
 0 <= serve_16_7 <= 1
 0 <= serve_16_8 <= 1
 0 <= serve_16_9 <= 1
 0 <= serve_16_10 <= 1
 0 <= serve_16_11 <= 1
 0 <= serve_16_12 <= 1
 0 <= serve_16_13 <= 1
 0 <= serve_16_14 <= 1
 0 <= serve_16_15 <= 1
 0 <= serve_16_16 <= 1
 0 <= serve_16_17 <= 1
 0 <= serve_16_18 <= 1
 0 <= serve_16_19 <= 1
 0 <= serve_16_20 <= 1
 0 <= serve_16_21 <= 1
 0 <= serve_16_22 <= 1
 0 <= serve_16_23 <= 1
 0 <= serve_16_24 <= 1
 0 <= serve_16_25 <= 1
 0 <= serve_16_26 <= 1
 0 <= serve_16_27 <= 1
 0 <= serve_16_28 <= 1
 0 <= serve_16_29 <= 1
 0 <= serve_16_30 <= 1
 0 <= serve_16_31 <= 1
 0 <= serve_16_32 <= 1
 0 <= serve_16_33 <= 1
 0 <= serve_16_34 <= 1
 0 <= serve_16_35 <= 1
 0 <= serve_16_36 <= 1
 0 <= serve_16_37 <= 1
 0 <= serve_16_38 <= 1
 0 <= serve_16_39 <= 1
 0 <= serve_16_40 <= 1
 0 <= serve_16_41 <= 1
 0 <= serve_16_42 <= 1
 0 <= serve_16_43 <= 1
 0 <= serve_16_44 <= 1
 0 <= serve_16_45 <= 1
 0 <= serve_16_46 <= 1
 0 <= serve_16_47 <= 1
 0 <= serve_16_48 <= 1
 0 <= serve_16_49 <= 1
 0 <= serve_16_50 <= 1
 0 <= serve_16_51 <= 1
 0 <= serve_16_52 <= 1
 0 <= serve_16_53 <= 1
 0 <= serve_16_54 <= 1
 0 <= serve_16_55 <= 1
 0 <= serve_16_56 <= 1
 0 <= serve_16_57 <= 1
 0 <= serve_16_58 <= 1
 0 <= serve_16_59 <= 1
 0 <= serve_16_60 <= 1
 0 <= serve_17_1 <= 1
 0 <= serve_17_2 <= 1
 0 <= serve_17_3 <= 1
 0 <= serve_17_4 <= 1
 0 <= serve_17_5 <= 1
 0 <= serve_17_6 <= 1
 0 <= serve_17_7 <= 1
 0 <= serve_17_8 <= 1
 0 <= serve_17_9 <= 1
 0 <= serve_17_10 <= 1
 0 <= serve_17_11 <= 1
 0 <= serve_17_12 <= 1
 0 <= serve_17_13 <= 1
 0 <= serve_17_14 <= 1
 0 <= serve_17_15 <= 1
 0 <= serve_17_16 <= 1
 0 <= serve_17_17 <= 1
 0 <= serve_17_18 <= 1
 0 <= serve_17_19 <= 1
 0 <= serve_17_20 <= 1
 0 <= serve_17_21 <= 1
 0 <= serve_17_22 <= 1
 0 <= serve_17_23 <= 1
 0 <= serve_17_24 <= 1
 0 <= serve_17_25 <= 1
 0 <= serve_17_26 <= 1
 0 <= serve_17_27 <= 1
 0 <= serve_17_28 <= 1
 0 <= serve_17_29 <= 1
 0 <= serve_17_30 <= 1
 0 <= serve_17_31 <= 1
 0 <= serve_17_32 <= 1
 0 <= serve_17_33 <= 1
 0 <= serve_17_34 <= 1
 0 <= serve_17_35 <= 1
 0 <= serve_17_36 <= 1
 0 <= serve_17_37 <= 1
 0 <= serve_17_38 <= 1
 0 <= serve_17_39 <= 1
 0 <= serve_17_40 <= 1
 0 <= serve_17_41 <= 1
 0 <= serve_17_42 <= 1
 0 <= serve_17_43 <= 1
 0 <= serve_17_44 <= 1
 0 <= serve_17_45 <= 1
 0 <= serve_17_46 <= 1
 0 <= serve_17_47 <= 1
 0 <= serve_17_48 <= 1
 0 <= serve_17_49 <= 1
 0 <= serve_17_50 <= 1
 0 <= serve_17_51 <= 1
 0 <= serve_17_52 <= 1
 0 <= serve_17_53 <= 1
 0 <= serve_17_54 <= 1
 0 <= serve_17_55 <= 1
 0 <= serve_17_56 <= 1
 0 <= serve_17_57 <= 1
 0 <= serve_17_58 <= 1
 0 <= serve_17_59 <= 1
 0 <= serve_17_60 <= 1
 0 <= serve_18_1 <= 1
 0 <= serve_18_2 <= 1
 0 <= serve_18_3 <= 1
 0 <= serve_18_4 <= 1
 0 <= serve_18_5 <= 1
 0 <= serve_18_6 <= 1
 0 <= serve_18_7 <= 1
 0 <= serve_18_8 <= 1
 0 <= serve_18_9 <= 1
 0 <= serve_18_10 <= 1
 0 <= serve_18_11 <= 1
 0 <= serve_18_12 <= 1
 0 <= serve_18_13 <= 1
 0 <= serve_18_14 <= 1
 0 <= serve_18_15 <= 1
 0 <= serve_18_16 <= 1
 0 <= serve_18_17 <= 1
 0 <= serve_18_18 <= 1
 0 <= serve_18_19 <= 1
 0 <= serve_18_20 <= 1
 0 <= serve_18_21 <= 1
 0 <= serve_18_22 <= 1
 0 <= serve_18_23 <= 1
 0 <= serve_18_24 <= 1
 0 <= serve_18_25 <= 1
 0 <= serve_18_26 <= 1
 0 <= serve_18_27 <= 1
 0 <= serve_18_28 <= 1
 0 <= serve_18_29 <= 1
 0 <= serve_18_30 <= 1
 0 <= serve_18_31 <= 1
 0 <= serve_18_32 <= 1
 0 <= serve_18_33 <= 1
 0 <= serve_18_34 <= 1
 0 <= serve_18_35 <= 1
 0 <= serve_18_36 <= 1
 0 <= serve_18_37 <= 1
 0 <= serve_18_38 <= 1
 0 <= serve_18_39 <= 1
 0 <= serve_18_40 <= 1
 0 <= serve_18_41 <= 1
 0 <= serve_18_42 <= 1
 0 <= serve_18_43 <= 1
 0 <= serve_18_44 <= 1
 0 <= serve_18_45 <= 1
 0 <= serve_18_46 <= 1
 0 <= serve_18_47 <= 1
 0 <= serve_18_48 <= 1
 0 <= serve_18_49 <= 1
 0 <= serve_18_50 <= 1
 0 <= serve_18_51 <= 1
 0 <= serve_18_52 <= 1
 0 <= serve_18_53 <= 1
 0 <= serve_18_54 <= 1
 0 <= serve_18_55 <= 1
 0 <= serve_18_56 <= 1
 0 <= serve_18_57 <= 1
 0 <= serve_18_58 <= 1
 0 <= serve_18_59 <= 1
 0 <= serve_18_60 <= 1
 0 <= serve_19_1 <= 1
 0 <= serve_19_2 <= 1
 0 <= serve_19_3 <= 1
 0 <= serve_19_4 <= 1
 0 <= serve_19_5 <= 1
 0 <= serve_19_6 <= 1
 0 <= serve_19_7 <= 1
 0 <= serve_19_8 <= 1
 0 <= serve_19_9 <= 1
 0 <= serve_19_10 <= 1
 0 <= serve_19_11 <= 1
 0 <= serve_19_12 <= 1
 0 <= serve_19_13 <= 1
 0 <= serve_19_14 <= 1
 0 <= serve_19_15 <= 1
 0 <= serve_19_16 <= 1
 0 <= serve_19_17 <= 1
 0 <= serve_19_18 <= 1
 0 <= serve_19_19 <= 1
 0 <= serve_19_20 <= 1
 0 <= serve_19_21 <= 1
 0 <= serve_19_22 <= 1
 0 <= serve_19_23 <= 1
 0 <= serve_19_24 <= 1
 0 <= serve_19_25 <= 1
 0 <= serve_19_26 <= 1
 0 <= serve_19_27 <= 1
 0 <= serve_19_28 <= 1
 0 <= serve_19_29 <= 1
 0 <= serve_19_30 <= 1
 0 <= serve_19_31 <= 1
 0 <= serve_19_32 <= 1
 0 <= serve_19_33 <= 1
 0 <= serve_19_34 <= 1
 0 <= serve_19_35 <= 1
 0 <= serve_19_36 <= 1
 0 <= serve_19_37 <= 1
 0 <= serve_19_38 <= 1
 0 <= serve_19_39 <= 1
 0 <= serve_19_40 <= 1
 0 <= serve_19_41 <= 1
 0 <= serve_19_42 <= 1
 0 <= serve_19_43 <= 1
 0 <= serve_19_44 <= 1
 0 <= serve_19_45 <= 1
 0 <= serve_19_46 <= 1
 0 <= serve_19_47 <= 1
 0 <= serve_19_48 <= 1
 0 <= serve_19_49 <= 1
 0 <= serve_19_50 <= 1
 0 <= serve_19_51 <= 1
 0 <= serve_19_52 <= 1
 0 <= serve_19_53 <= 1
 0 <= serve_19_54 <= 1
 0 <= serve_19_55 <= 1
 0 <= serve_19_56 <= 1
 0 <= serve_19_57 <= 1
 0 <= serve_19_58 <= 1
 0 <= serve_19_59 <= 1
 0 <= serve_19_60 <= 1
 0 <= serve_20_1 <= 1
 0 <= serve_20_2 <= 1
 0 <= serve_20_3 <= 1
 0 <= serve_20_4 <= 1
 0 <= serve_20_5 <= 1
 0 <= serve_20_6 <= 1
 0 <= serve_20_7 <= 1
 0 <= serve_20_8 <= 1
 0 <= serve_20_9 <= 1
 0 <= serve_20_10 <= 1
 0 <= serve_20_11 <= 1
 0 <= serve_20_12 <= 1
 0 <= serve_20_13 <= 1
 0 <= serve_20_14 <= 1
 0 <= serve_20_15 <= 1
 0 <= serve_20_16 <= 1
 0 <= serve_20_17 <= 1
 0 <= serve_20_18 <= 1
 0 <= serve_20_19 <= 1
 0 <= serve_20_20 <= 1
 0 <= serve_20_21 <= 1
 0 <= serve_20_22 <= 1
 0 <= serve_20_23 <= 1
 0 <= serve_20_24 <= 1
 0 <= serve_20_25 <= 1
 0 <= serve_20_26 <= 1
 0 <= serve_20_27 <= 1
 0 <= serve_20_28 <= 1
 0 <= serve_20_29 <= 1
 0 <= serve_20_30 <= 1
 0 <= serve_20_31 <= 1
 0 <= serve_20_32 <= 1
 0 <= serve_20_33 <= 1
 0 <= serve_20_34 <= 1
 0 <= serve_20_35 <= 1
 0 <= serve_20_36 <= 1
 0 <= serve_20_37 <= 1
 0 <= serve_20_38 <= 1
 0 <= serve_20_39 <= 1
 0 <= serve_20_40 <= 1
 0 <= serve_20_41 <= 1
 0 <= serve_20_42 <= 1
 0 <= serve_20_43 <= 1
 0 <= serve_20_44 <= 1
 0 <= serve_20_45 <= 1
 0 <= serve_20_46 <= 1
 0 <= serve_20_47 <= 1
 0 <= serve_20_48 <= 1
 0 <= serve_20_49 <= 1
 0 <= serve_20_50 <= 1
 0 <= serve_20_51 <= 1
 0 <= serve_20_52 <= 1
 0 <= serve_20_53 <= 1
 0 <= serve_20_54 <= 1
 0 <= serve_20_55 <= 1
 0 <= serve_20_56 <= 1
 0 <= serve_20_57 <= 1
 0 <= serve_20_58 <= 1
 0 <= serve_20_59 <= 1
 0 <= serve_20_60 <= 1
 0 <= unserved_1 <= 1
 0 <= unserved_2 <= 1
 0 <= unserved_3 <= 1
 0 <= unserved_4 <= 1
 0 <= unserved_5 <= 1
 0 <= unserved_6 <= 1
 0 <= unserved_7 <= 1
 0 <= unserved_8 <= 1
 0 <= unserved_9 <= 1
 0 <= unserved_10 <= 1
 0 <= unserved_11 <= 1
 0 <= unserved_12 <= 1
 0 <= unserved_13 <= 1
 0 <= unserved_14 <= 1
 0 <= unserved_15 <= 1
 0 <= unserved_16 <= 1
 0 <= unserved_17 <= 1
 0 <= unserved_18 <= 1
 0 <= unserved_19 <= 1
 0 <= unserved_20 <= 1
 0 <= unserved_21 <= 1
 0 <= unserved_22 <= 1
 0 <= unserved_23 <= 1
 0 <= unserved_24 <= 1
 0 <= unserved_25 <= 1
 0 <= unserved_26 <= 1
 0 <= unserved_27 <= 1
 0 <= unserved_28 <= 1
 0 <= unserved_29 <= 1
 0 <= unserved_30 <= 1
 0 <= unserved_31 <= 1
 0 <= unserved_32 <= 1
 0 <= unserved_33 <= 1
 0 <= unserved_34 <= 1
 0 <= unserved_35 <= 1
 0 <= unserved_36 <= 1
 0 <= unserved_37 <= 1
 0 <= unserved_38 <= 1
 0 <= unserved_39 <= 1
 0 <= unserved_40 <= 1
 0 <= unserved_41 <= 1
 0 <= unserved_42 <= 1
 0 <= unserved_43 <= 1
 0 <= unserved_44 <= 1
 0 <= unserved_45 <= 1
 0 <= unserved_46 <= 1
 0 <= unserved_47 <= 1
 0 <= unserved_48 <= 1
 0 <= unserved_49 <= 1
 0 <= unserved_50 <= 1
 0 <= unserved_51 <= 1
 0 <= unserved_52 <= 1
 0 <= unserved_53 <= 1
 0 <= unserved_54 <= 1
 0 <= unserved_55 <= 1
 0 <= unserved_56 <= 1
 0 <= unserved_57 <= 1
 0 <= unserved_58 <= 1
 0 <= unserved_59 <= 1
 0 <= unserved_60 <= 1
Binaries
 open_1
 open_2
 open_3
 open_4
 open_5
 open_6
 open_7
 open_8
 open_9
 open_10
 open_11
 open_12
 open_13
 open_14
 open_15
 open_16
 open_17
 open_18
 open_19
 open_20
End
