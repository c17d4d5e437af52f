format: 1
title:
  ar: الاستجواب 5
  en: Quiz 5
exercises:
- text:
    ar: لكل سؤال جواب صحيح واحد، ولا تُخصم نقاط على الخطأ.
    en: Each question has one right option. A wrong choice takes no points away.
  parts:
  - {quiz: long-window, points: 3.25}
  - {quiz: unconditional, points: 3.25}
  - {quiz: error-term-contents, points: 3.25}
  - {quiz: survey-when, points: 3.25}
  - {quiz: semi-average-origin, points: 3.5}
  - {quiz: irregular-component, points: 3.5}
