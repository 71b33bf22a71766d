# Runs under EN 1992-1-1:2004+A1:2014, annex UK.
- {id: X1, type: plain-footing, concrete: C20/25, h_F: 600 mm, B: 1100 mm, c: 300 mm, n_Ed: 240 kN/m}
