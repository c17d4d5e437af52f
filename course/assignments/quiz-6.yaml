format: 1
title:
  ar: الاستجواب 6
  en: Quiz 6
exercises:
- text:
    ar: لكل سؤال جواب صحيح واحد، ولا تُخصم نقاط على الخطأ.
    en: Each question has one right option. A wrong choice takes no points away.
  parts:
  - {quiz: delphi-principle, points: 3.25}
  - {quiz: conditional-definition, points: 3.25}
  - {quiz: scenario-starting-point, points: 3.25}
  - {quiz: scenarios-turning-points, points: 3.25}
  - {quiz: semi-average-numbering, points: 3.5}
  - {quiz: cyclical-component, points: 3.5}
