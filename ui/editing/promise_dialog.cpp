#include "ui/editing/promise_dialog.h"

#include "core/io/values/entry.h"
#include "core/io/wording/explanation_text.h"
#include "core/io/wording/input_text.h"
#include "core/io/wording/values.h"
#include "core/project/router.h"
#include "ui/common/form_fields.h"
#include "ui/common/waiting.h"
#include "ui/document/checked_draft.h"
#include "ui/jobs/job_columns.h"

#include <QComboBox>
#include <QFont>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QScrollArea>

#include <utility>

namespace jitflow::ui {
namespace {

constexpr PromiseEffort promiseEffort{.seconds = 1.5};

/// The new order is the last job of its instance.
JobIndex newOrderIn(const Schedule& plan) {
    return JobIndex(plan.size() - 1);
}

Time endOfNewOrder(const Schedule& plan) {
    return plan.finish(newOrderIn(plan));
}

} // namespace

PromiseDialog::PromiseDialog(Document& document, QWidget* parent)
    : FormDialog(parent, tr("Promise a New Order"), tr("Take the Order")), document_(document),
      name_(addField("name", tr("&Name"), tr("Rush order"))), verdict_(makeParagraph()),
      offers_(new QListWidget) {
    addProductFields();
    addTimeFields();
    if (!document.instance().data().familyNames.empty())
        family_ = addField("family", tr("&Family"));
    release_ = addField("release", tr("Can &start"));
    release_->setPlaceholderText(tr("At once"));
    wanted_ = addField("wanted", tr("Wanted &by"));
    wanted_->setPlaceholderText(tr("As soon as can be"));
    weight_ = addField("weight", tr("&Weight"), "1");

    verdict_->setObjectName("verdict");
    QFont bold = font();
    bold.setBold(true);
    verdict_->setFont(bold);
    offers_->setAccessibleName(tr("Dates that can be promised"));
    offers_->setWordWrap(true);
    offers_->setSpacing(2);
    offers_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    offers_->setFixedHeight(9 * fontMetrics().height());
    form().addRow(verdict_);
    form().addRow(offers_);
    setMinimumWidth(34 * fontMetrics().height());

    pause_.setSingleShot(true);
    pause_.setInterval(250);
    connect(&pause_, &QTimer::timeout, this, &PromiseDialog::think);
    connect(&task_, &BackgroundTask::failed, verdict_, &QLabel::setText);
    for (const QLineEdit* field : findChildren<QLineEdit*>())
        connect(field, &QLineEdit::textChanged, this, &PromiseDialog::startOver);
    think();
}

void PromiseDialog::startOver() {
    task_.abandon();
    plans_.clear();
    offers_->clear();
    pause_.start();
}

void PromiseDialog::addProductFields() {
    const std::vector<Routing>& routings = document_.instance().data().routings;
    if (routings.empty())
        return;
    product_ = makeComboBox("product", {});
    for (const Routing& routing : routings)
        product_->addItem(io::excerpt(routing.product));
    product_->addItem(tr("Something else"));
    form().addRow(tr("&Product"), product_);
    quantity_ = addField("quantity", tr("&Quantity"));
    connect(product_, &QComboBox::currentIndexChanged, this, [this] {
        form().setRowVisible(quantity_, byProduct());
        startOver();
    });
}

bool PromiseDialog::byProduct() const {
    return product_ && product_->currentIndex() + 1 < product_->count();
}

void PromiseDialog::addTimeFields() {
    const Instance& instance = document_.instance();
    constexpr int mostInView = 8;
    QFormLayout* fields = &form();
    if (instance.stageCount() > mostInView) {
        auto* scroll = new QScrollArea;
        scroll->setWidgetResizable(true);
        scroll->setWidget(new QWidget);
        fields = new QFormLayout(scroll->widget());
        form().addRow(scroll);
    }
    for (const StageIndex stage : instance.stages()) {
        times_ << makeLineEdit(QString("time%1").arg(stage + 1));
        times_.back()->setPlaceholderText(instance.isLine() ? io::skippedText() : "0");
        times_.back()->setAccessibleName(jobColumnTitle(instance, {JobField::Stage, stage}));
        fields->addRow(makeParagraph(times_.back()->accessibleName().left(40)), times_.back());
    }
    const auto showTimes = [this, fields] {
        for (QLineEdit* field : times_)
            fields->setRowVisible(field, !byProduct());
    };
    if (product_)
        connect(product_, &QComboBox::currentIndexChanged, this, showTimes);
    showTimes();
}

SchedulePtr PromiseDialog::withOrder() const {
    Draft draft(document_.solution().schedule);
    const QString name = name_->text().trimmed();
    const JobIndex job = draft.addJob((name.isEmpty() ? tr("Rush order") : name).toStdString());
    for (const StageIndex stage : indices<StageIndex>(byProduct() ? 0 : draft.stageCount()))
        setJobCell(draft, job, {JobField::Stage, stage},
                   times_[stage]->text().trimmed().isEmpty() ? times_[stage]->placeholderText()
                                                             : times_[stage]->text());
    if (family_)
        setJobCell(draft, job, {JobField::Family}, family_->text());
    if (byProduct())
        orderProduct(draft.data, job, draft.data.routings[product_->currentIndex()].product,
                     io::Entry(draft.data.dating).number(quantity_->text()));
    setJobCell(draft, job, {JobField::Release}, release_->text());
    setJobCell(draft, job, {JobField::Cost}, weight_->text());
    if (!wanted_->text().trimmed().isEmpty())
        setJobCell(draft, job, {JobField::Due}, wanted_->text());
    return finishChecked(std::move(draft)).schedule;
}

void PromiseDialog::think() {
    if (byProduct() ? quantity_->text().isEmpty()
                    : std::all_of(times_.begin(), times_.end(),
                                  [](const QLineEdit* field) { return field->text().isEmpty(); })) {
        verdict_->setText(byProduct() ? tr("Choose the product, and type the quantity.")
                                      : tr("Type the order's time on each machine."));
        return;
    }
    try {
        task_.start(
            [plan = withOrder(), timesVary = showsChances(document_.scenario())](const auto& channel) {
                const Promise promise = findPromise(*plan, newOrderIn(*plan), promiseEffort, channel.stop);
                return std::pair(promise, timesVary
                                              ? findSafePromise(promise, newOrderIn(*plan), channel.stop)
                                              : SafePromise());
            },
            [this](const std::pair<Promise, SafePromise>& found) {
                showPromise(found.first);
                if (const SafePromise& safe = found.second; safe.plan)
                    offer(io::ExplanationText::safePromise(safe, newOrderIn(*safe.plan)), safe.plan,
                          safe.date);
            });
        verdict_->setText(tr("Looking for a date…"));
    } catch (const InputError& error) {
        verdict_->setText(io::InputText::problem(error.problem));
    }
}

void PromiseDialog::offer(const QString& text, const SchedulePtr& plan, Time date) {
    plans_.append({plan, date});
    offers_->addItem(text);
}

void PromiseDialog::showPromise(const Promise& promise) {
    const Instance& instance = promise.inPlace->instance();
    const JobIndex job = newOrderIn(*promise.inPlace);
    for (const io::ExplanationText::Line& line : io::ExplanationText::promises(promise, job))
        if (line.proposal)
            offer(line.text, line.proposal, endOfNewOrder(*line.proposal));
    const SchedulePtr best = promise.replanned ? promise.replanned : promise.inPlace;
    const QString soonest = io::endText(instance, endOfNewOrder(*best));
    const Time wanted = instance.job(job).due;
    // The best comes first, and that with the others in their sequence last.
    offers_->setCurrentRow(0);

    if (wanted_->text().trimmed().isEmpty()) {
        verdict_->setText(tr("It can be promised for %1, with no other job turning late.").arg(soonest));
    } else if (endOfNewOrder(*best) <= wanted) {
        verdict_->setText(tr("Yes. It can be done by %1, with no other job turning late.").arg(soonest));
        if (endOfNewOrder(*promise.inPlace) <= wanted)
            offers_->setCurrentRow(offers_->count() - 1);
    } else if (const Time alone = best->timing().endAlone(job); alone > wanted) {
        verdict_->setText(
            tr("No. Even with the shop to itself, it would end at %1.").arg(io::endText(instance, alone)));
    } else {
        verdict_->setText(
            (promise.proven
                 ? tr("Not without making another job late. The soonest date is %1.")
                 : tr("No way was found that makes no other job late. The soonest date found is %1."))
                .arg(soonest));
        offer(tr("%1 all the same: make it a must, and plan anew").arg(io::endText(instance, wanted)),
              nullptr, wanted);
    }
}

bool PromiseDialog::needsRun() const {
    return !plans_.value(offers_->currentRow()).plan;
}

bool PromiseDialog::ask() {
    return run([this] { take(); });
}

void PromiseDialog::take() {
    if (plans_.isEmpty()) {
        pause_.stop();
        task_.abandon();
        Promise promise;
        waitFor(tr("Looking for a date…"), [&promise, plan = withOrder()] {
            promise = findPromise(*plan, newOrderIn(*plan), promiseEffort);
        });
        showPromise(promise);
    }
    const Offer chosen = plans_.value(offers_->currentRow());
    const SchedulePtr plan = needsRun() ? withOrder() : chosen.plan;
    const JobIndex job = newOrderIn(*plan);
    Draft draft(plan);
    if (!needsRun() && (wanted_->text().trimmed().isEmpty() || chosen.date > plan->instance().job(job).due))
        draft.data.jobs[job].due = draft.fine(chosen.date);
    draft.data.steering[job].must = true;
    document_.setSolution(tr("Take Order"), finishChecked(std::move(draft)));
    document_.select(job);
}

} // namespace jitflow::ui
