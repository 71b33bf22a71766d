- id: X1
  type: custom
  given: {w: 12 kN/m, L: 5 m, M_Rd: 50 kNm}
  steps:
    - {formula: M_Ed = w * L**2 / 8, unit: kNm, title: Design moment, cite: statics}
    - {check: M_Ed <= M_Rd, title: Bending}
