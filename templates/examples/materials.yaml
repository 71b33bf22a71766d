# Runs under EN 1992-1-1:2004+A1:2014, annex UK.
- {id: X1, type: materials, f_yk: 500 MPa, concrete: C32/40}
