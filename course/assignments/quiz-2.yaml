format: 1
title:
  ar: الاستجواب 2
  en: Quiz 2
exercises:
- text:
    ar: لكل سؤال جواب صحيح واحد، ولا تُخصم نقاط على الخطأ.
    en: Each question has one right option. A wrong choice takes no points away.
  parts:
  - {quiz: scenario-linked-events, points: 3.25}
  - {quiz: prediction-scope, points: 3.25}
  - {quiz: qualitative-example, points: 3.25}
  - {quiz: survey-purpose, points: 3.25}
  - {quiz: conditional-example, points: 3.5}
  - {quiz: projection-assumptions, points: 3.5}
