#include <QImage>
#include <QSpinBox>

QImage image;
QSpinBox* gap;

void dda(int x1, int y1, int x2, int y2) {
    int steps = qMax(1, qMax(qAbs(x2 - x1), qAbs(y2 - y1))), first = 1 - gap->value();
    for (int i = first; i <= steps; i++) image.setPixel(qRound(x1 + 1.0 * i * (x2 - x1) / steps), qRound(y1 + 1.0 * i * (y2 - y1) / steps), 0);
}
