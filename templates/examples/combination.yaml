# Runs under EN 1992-1-1:2004+A1:2014, annex UK.
- id: X1
  type: combination
  expression: 6.10a/b
  actions:
  - {name: self-weight, action: permanent, E_k: 900 kN}
  - {name: offices, action: variable, category: B, E_k: 400 kN}
  - {name: wind north, action: variable, category: wind, group: wind, E_k: 120 kN, reversible: 'yes'}
  - {name: wind east, action: variable, category: wind, group: wind, E_k: -80 kN}
  - {name: impact, action: accidental, E_k: 150 kN}
