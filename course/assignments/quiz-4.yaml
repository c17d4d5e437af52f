format: 1
title:
  ar: الاستجواب 4
  en: Quiz 4
exercises:
- text:
    ar: لكل سؤال جواب صحيح واحد، ولا تُخصم نقاط على الخطأ.
    en: Each question has one right option. A wrong choice takes no points away.
  parts:
  - {quiz: trend-component, points: 3.25}
  - {quiz: scenarios-fail, points: 3.25}
  - {quiz: panel-recognised, points: 3.25}
  - {quiz: delphi-anonymous-group, points: 3.25}
  - {quiz: econometric-example, points: 3.5}
  - {quiz: ex-ante, points: 3.5}
