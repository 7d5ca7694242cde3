#include <QMainWindow>
#include <QPainter>

#include "ui_mainwindow.h"

QT_BEGIN_NAMESPACE
namespace Ui { class MainWindow; }
QT_END_NAMESPACE

QImage image(500, 500, QImage::Format_RGB888);

class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow(QWidget* parent = nullptr) : QMainWindow(parent), ui(new Ui::MainWindow) { ui->setupUi(this); }

    void dda(float x1, float y1, float x2, float y2) {
        int steps = qMax(1.0f, qMax(qAbs(x2 - x1), qAbs(y2 - y1)));
        for (int i = 0; i <= steps; i++) image.setPixel(x1 + i * (x2 - x1) / steps, y1 + i * (y2 - y1) / steps, qRgb(0, 255, 0));
        ui->picture->setPixmap(QPixmap::fromImage(image));
    }

    void bresenham(QPainter& painter, int x, int y, int x2, int y2) {
        painter.setPen(Qt::red);
        for (int dx = x2 - x, dy = y2 - y, p = 2 * dy - dx; x <= x2; x++, p += 2 * dy) {
            painter.drawPoint(x, y);
            if (p >= 0) y++, p -= 2 * dx;
        }
    }

private slots:
    void on_draw_clicked() {
        QString x = ui->x->toPlainText();
        dda(0, 0, x.toInt(), ui->y->toPlainText().toInt());
        ui->status->setText("Drew to " + x + ".");
    }

private:
    Ui::MainWindow* ui;
};
